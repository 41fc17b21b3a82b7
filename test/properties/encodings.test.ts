import { findCharset } from '@bodycap/text'
import { multipart } from 'bodycap'
import fc from 'fast-check'
import { FORM_DATA, formOf } from '../support/forms'
import { asRefusal, check, cuts, readChunks, split } from './support/check'
import { mutate, mutations } from './support/mutations'

async function decoded(encoding, content, lengths) {
  const headers = [
    'Content-Disposition: form-data; name=f; filename=a',
    `Content-Transfer-Encoding: ${encoding}`,
  ]
  const { body } = formOf({ headers, content })
  const { value, done } = await readChunks(multipart(), FORM_DATA, split(body, lengths))
  return Buffer.from(await value.files.f[0].arrayBuffer().finally(done))
}

const quoted = (block) =>
  block
    .toString('latin1')
    .replace(/[^\w ]/g, (byte) => `=${Buffer.from(byte, 'latin1').toString('hex')}`)

describe.each([
  ['base64', (block) => block.toString('base64'), ['', '\r\n', '\n ']],
  ['quoted-printable', quoted, ['', '=\r\n', '= \t\r\n', '=\n']],
])('%s', (encoding, encode, breaks) => {
  const blocks = fc.array(fc.uint8Array().map((bytes) => Buffer.from(bytes)))
  const between = fc.constantFrom(...breaks)

  it('reads back any bytes, encoded in any blocks and split anywhere', () =>
    check(
      [blocks, between, cuts],
      async (sent, gap, lengths) => {
        const content = sent.map(encode).join(gap)
        expect(await decoded(encoding, content, lengths)).toEqual(Buffer.concat(sent))
      },
      0.5,
    ))

  it('gives bytes or a 400 for any mutation, and the same however it is split', () =>
    check(
      [blocks, mutations(['=', '\r', '\n', ' ']), cuts],
      async (sent, edits, lengths) => {
        const content = mutate(Buffer.from(sent.map(encode).join('')), edits)
        const whole = await decoded(encoding, content, [1e6]).catch(asRefusal)
        expect(await decoded(encoding, content, lengths).catch(asRefusal)).toEqual(whole)
      },
      0.5,
    ))
})

it('decodes any bytes alike each time, and marks in lossy text just what it would refuse', () => {
  const label = fc.constantFrom(
    ...['utf-8', 'ascii', 'latin1', 'utf-16le', 'utf-32be', 'iso-8859-8'],
    ...['big5', 'cp949', 'shift_jis', 'euc-jp', 'gb18030', 'iso-2022-jp'],
  )
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x1b, 0x24, 0x42, 0xa4, 0xd8))
  const bytes = fc.array(byte, { maxLength: 8 }).map((list) => Buffer.from(list))
  return check(
    [label, bytes, bytes],
    async (name, sent, other) => {
      const { decode } = findCharset(name)
      const lossy = decode(sent, { lossy: true })
      decode(other, {})
      const strict = decode(sent, {})
      if (strict === undefined) expect(lossy).toContain('\ufffd')
      else expect(strict).toBe(lossy)
    },
    5,
  )
})
