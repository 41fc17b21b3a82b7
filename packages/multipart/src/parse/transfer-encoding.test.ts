import { withTransferDecoding } from './transfer-encoding'

function decode(encoding, chunks) {
  const written = []
  const head = { headers: { 'content-transfer-encoding': encoding } }
  const sink = withTransferDecoding(head, { write: (bytes) => void written.push(bytes), end() {} })
  for (const chunk of chunks) sink.write(Buffer.from(chunk))
  sink.end()
  return Buffer.concat(written).toString('latin1')
}

const cutsOf = (text) => [
  [...text],
  ...[...text].map((_, at) => [text.slice(0, at), text.slice(at)]),
]

describe('withTransferDecoding', () => {
  it.each([
    ['8bit', 'a=41', 'a=41'],
    ['base64', '/wD+\r\n YQ==\r\n', '\xff\x00\xfea'],
    ['base64', '_wD-YQ', '\xff\x00\xfea'],
    ['base64', 'YQ==YmM=ZA==', 'abcd'],
    ['quoted-printable', 'a=3D=f6=\r\nb= \t\r\nc=\nd\r\ne=', 'a=\xf6bcd\r\ne'],
  ])('undoes %s in %j wherever it is cut', (encoding, text, expected) => {
    for (const chunks of cutsOf(text)) expect(decode(encoding, chunks)).toBe(expected)
  })

  it.each([
    ['base64', 'YWJjZ'],
    ['base64', 'YW*j'],
    ['base64', 'Y=Jj'],
    ['base64', 'data:text/plain;base64,YQ=='],
    ['quoted-printable', 'a=zz'],
    ['quoted-printable', 'a=4'],
    ['quoted-printable', 'a==41'],
  ])('refuses %s in %j wherever it is cut', (encoding, text) => {
    for (const chunks of cutsOf(text)) {
      expect(() => decode(encoding, chunks)).toThrow(`not valid ${encoding}`)
    }
  })
})
