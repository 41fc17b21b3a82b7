import { begin, send } from '../support/client'
import { FORM_DATA, field, file, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { connect, head, KiB, OCTETS } from './support/raw'

const padded = (size) => ({
  ...field('a', ''),
  headers: [...field('a').headers, `X: ${'x'.repeat(size)}`],
})
const many = (count, part) => formOf(...Array(count).fill(part)).body
const form = many(1, field('a', ''))
const filler = (size) => 'x'.repeat(size)
const untouched = file('f', '', '')

describe.each(frameworks)('bounds on $name', ({ lib, serve, step }) => {
  it.each([
    ['fields', (n) => many(n, field('a', '')), 10_000, 10_001, 413, /10000 fields/],
    ['files', (n) => many(n, file('f', 'a', '')), 100, 101, 413, /100 files/],
    ['the headers of a part', (n) => many(1, padded(n)), 15 * KiB, 16 * KiB, 400, /16 ?KiB/],
    ['the headers of all parts', (n) => many(n, padded(15 * KiB)), 330, 350, 400, /add up/],
    ['the preamble', (n) => `${filler(n)}\r\n${form}`, 15 * KiB, 17 * KiB, 400, /16 ?KiB/],
    ['the epilogue', (n) => `${form}${filler(n)}`, 15 * KiB, 17 * KiB, 400, /16 ?KiB/],
  ])('bounds %s, before the body ends', async (_, bodyOf, within, over, status, reason) => {
    const server = await serve(lib.multipart(), () => 'ok')
    expect((await send(server, { type: FORM_DATA, body: bodyOf(within) })).status).toBe(200)
    const { request, response } = begin(server, { type: FORM_DATA })
    request.write(bodyOf(over))
    expect((await response).body).toMatchObject({ status, detail: expect.stringMatching(reason) })
  })

  it('bounds file inputs left empty, which no count covers', async () => {
    const server = await serve(lib.multipart({ counts: { fields: 1, files: 1 } }))
    const { body } = await send(server, { type: FORM_DATA, body: many(2000, untouched) })
    expect(body).toMatchObject({ status: 400, detail: expect.stringMatching(/add up/) })
  })

  const content = Array.from({ length: 5000 }, (_, index) => index).join()
  const toBuffer = async ({ subject, request }) => {
    request.body = (await lib.Data.of(subject).open('1MiB').toBuffer()).value
  }

  it.each([
    ['raw()', () => lib.raw(), OCTETS, content, ({ body }) => `${body}`],
    ['toBuffer()', () => step(toBuffer), OCTETS, content, ({ body }) => `${body}`],
    ['a field', () => lib.multipart(), FORM_DATA, many(1, field('a', content)), (r) => r.body.a],
    ['tempFile()', () => lib.tempFile(), OCTETS, content, ({ body }) => body.text()],
  ])('reads one-byte chunks into %s', async (_, reader, type, body, textOf) => {
    const server = await serve(reader(), async ({ request }) => (await textOf(request)) === content)
    const chunks = `${body}`.replace(/./gs, '1\r\n$&\r\n')
    const headers = head({ 'Content-Type': type, 'Transfer-Encoding': 'chunked' })
    const client = connect(server).write(headers, chunks, '0\r\n\r\n')
    await client.expect(200)
    expect(client.text).toMatch(/\r\n\r\ntrue$/)
  })
})
