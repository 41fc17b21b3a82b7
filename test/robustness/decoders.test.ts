import { randomBytes } from 'node:crypto'
import zlib from 'node:zlib'
import { begin, eventually, send } from '../support/client'
import { hosts } from '../support/frameworks'
import { KiB, MiB, OCTETS } from './support/raw'

const { BROTLI_PARAM_LGWIN, BROTLI_PARAM_QUALITY, BROTLI_OPERATION_FLUSH } = zlib.constants
const encoded = (coding, body) => ({ type: OCTETS, headers: { 'Content-Encoding': coding }, body })
const sizeOf = ({ request }) => request.body.length

/** The start of a stream that names a window of 16 MiB. */
const OPEN_BROTLI = zlib.brotliCompressSync(Buffer.alloc(KiB), {
  finishFlush: BROTLI_OPERATION_FLUSH,
  params: { [BROTLI_PARAM_LGWIN]: 24, [BROTLI_PARAM_QUALITY]: 5 },
})
const zstdHeader = (exponent) => Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, (exponent - 10) << 3])
const hasZstd = 'createZstdDecompress' in zlib

describe.each(hosts)('decoders on $name', ({ lib, serve }) => {
  it.each([['br', OPEN_BROTLI], ...(hasZstd ? [['zstd', zstdHeader(24)]] : [])])(
    'a Budget counts the window of a stalled %s stream',
    async (coding, start) => {
      const budget = new lib.Budget({ memory: '40MiB' })
      const server = await serve(lib.raw({ budget, limit: '20MiB' }))
      const stall = () => {
        const stalled = begin(server, encoded(coding))
        stalled.request.write(start)
        return stalled
      }
      const held = [stall(), stall()]
      await eventually(() => expect(Math.floor(budget.used.memory / MiB)).toBe(32))
      expect((await stall().response).body).toMatchObject({ code: 'budget.exceeded' })
      for (const { request } of held) request.destroy()
      await eventually(() => expect(budget.used.memory).toBe(0))
    },
  )

  it.each([
    ['tiny', Buffer.from('{"a":1}')],
    ['random', randomBytes(20 * KiB)],
    ['repetitive', Buffer.alloc(20 * KiB, 'abc')],
  ])('a whole %s brotli body needs no room for the window that it names', async (_, content) => {
    const server = await serve(lib.raw({ budget: new lib.Budget({ memory: '20KiB' }) }), sizeOf)
    expect((await send(server, encoded('br', zlib.brotliCompressSync(content)))).body).toBe(
      content.length,
    )
  })

  it('takes content that was compressed twice', async () => {
    const server = await serve(lib.raw({ limit: '8MiB' }), sizeOf)
    const twice = zlib.gzipSync(zlib.gzipSync(Buffer.alloc(8 * MiB)))
    expect((await send(server, encoded('gzip, gzip', twice))).body).toBe(8 * MiB)
  })

  it('refuses an inner coding that only keeps its decoder busy', async () => {
    const server = await serve(lib.raw({ limit: '8MiB' }))
    const emptyBlocks = Buffer.alloc(5 * MiB, Buffer.from([0, 0, 0, 0xff, 0xff]))
    const { body } = await send(server, encoded('deflate, gzip', zlib.gzipSync(emptyBlocks)))
    expect(body).toMatchObject({ status: 400, detail: expect.stringContaining('padding') })
  })

  if (hasZstd) {
    it('refuses a zstd window over 32 MiB that the limit would let fill', async () => {
      const server = await serve(lib.raw({ limit: '100MiB' }))
      const { body } = await send(server, encoded('zstd', zstdHeader(27)))
      expect(body).toMatchObject({ status: 415, detail: expect.stringContaining('32 MiB') })
    })
  }
})
