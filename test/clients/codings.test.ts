import { createHash } from 'node:crypto'
import zlib from 'node:zlib'
import { encode } from '@msgpack/msgpack'
import { send } from '../support/client'
import { field, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { refusal } from './echo'

const { gzipSync, brotliCompressSync, zstdCompressSync } = zlib
const inTwoMembers = (bytes) =>
  Buffer.concat([gzipSync(bytes.subarray(0, 1)), gzipSync(bytes.subarray(1))])
const withChecksum = (bytes) =>
  zstdCompressSync(bytes, { params: { [zlib.constants.ZSTD_c_checksumFlag]: 1 } })

const CODINGS = [
  ['gzip', gzipSync],
  ['X-GZIP', inTwoMembers],
  ['deflate', zlib.deflateSync],
  ['Deflate', zlib.deflateRawSync],
  ['br', brotliCompressSync],
  ['gzip, identity, br', (bytes) => brotliCompressSync(gzipSync(bytes))],
  ...(zstdCompressSync ? [['zstd', zstdCompressSync]] : []),
  ...(zstdCompressSync ? [['ZSTD', withChecksum]] : []),
]
/** Stretches that do not compress, repeat one byte and compress well: each kind of block. */
const MIXED = Buffer.concat([
  createHash('shake128', { outputLength: 140_000 }).digest(),
  Buffer.alloc(280_000),
  Buffer.from('hello '.repeat(30_000)),
]).toString('latin1')
const FORMATS = [
  [{ type: 'application/json', body: '{"a":"ö"}' }, { a: 'ö' }],
  [{ type: 'application/x-www-form-urlencoded', body: 'a=%C3%B6' }, { a: 'ö' }],
  [{ type: 'application/msgpack', body: encode({ a: 'ö' }) }, { a: 'ö' }],
  [formOf(field('a', 'ö')), { a: 'ö' }],
  [{ type: 'text/plain', body: 'ö' }, 'ö'],
  [{ type: 'application/octet-stream', body: 'ö' }, Buffer.from('ö').toJSON()],
]

describe.each(frameworks)('Content-Encoding on $name', ({ lib, serve }) => {
  async function poster(coding) {
    const { json, urlencoded, msgpack, multipart, text, raw } = lib
    const server = await serve([json(), urlencoded(), msgpack(), multipart(), text(), raw()])
    return (type, body) => send(server, { type, body, headers: { 'Content-Encoding': coding } })
  }

  it.each(CODINGS)('inflates %s in every format', async (coding, compress) => {
    const post = await poster(coding)
    for (const [{ type, body }, value] of FORMATS) {
      expect((await post(type, compress(Buffer.from(body)))).body.body).toEqual(value)
    }
  })

  it.each(CODINGS)('inflates %s that comes a byte at a time', async (coding, compress) => {
    const post = await poster(coding)
    const chunks = Array.from(compress(Buffer.from('hello')), (byte) => Buffer.of(byte))
    expect((await post('text/plain', chunks)).body).toEqual({ body: 'hello' })
  })

  it.each(CODINGS)('refuses %s that is broken, cut off or goes on', async (coding, compress) => {
    const post = await poster(coding)
    const whole = compress(Buffer.from('hello '.repeat(20)))
    const more = Buffer.from('more')
    for (const body of [
      'not packed',
      whole.subarray(0, -2),
      Buffer.concat([whole, more]),
      [whole, more],
    ]) {
      expect(await post('text/plain', body)).toMatchObject(refusal(400, 'entity.parse.failed'))
    }
  })

  it.each(CODINGS)('takes many blocks of %s whole or not at all', async (coding, compress) => {
    const post = await poster(coding)
    const type = 'text/plain; charset=utf-8'
    const whole = compress(Buffer.from(MIXED))
    expect((await post(type, whole)).body.body === MIXED).toBe(true)
    for (const end of [3, 5, 1000, whole.length >> 1, -4, -1]) {
      const answer = await post('application/octet-stream', whole.subarray(0, end))
      expect(answer).toMatchObject(refusal(400, 'entity.parse.failed'))
    }
  })

  it.each(['compress', 'utf-8', 'gzip, gzip, gzip, gzip', ...(zstdCompressSync ? [] : ['zstd'])])(
    'does not support %s',
    async (coding) => {
      const post = await poster(coding)
      expect(await post('text/plain', 'x')).toMatchObject(refusal(415, 'encoding.unsupported'))
    },
  )
})
