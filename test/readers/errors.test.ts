import { gzipSync } from 'node:zlib'
import { z } from 'zod'
import { send } from '../support/client'
import { FORM_DATA, field, file, formOf } from '../support/forms'
import { hosts } from '../support/frameworks'

const json = (body, more) => ({ type: 'application/json', body, ...more })
const form = (body) => ({ type: 'application/x-www-form-urlencoded', body })
const msgpack = (hex) => ({ type: 'application/msgpack', body: Buffer.from(hex, 'hex') })
const coded = (coding, body) => json(body, { headers: { 'Content-Encoding': coding } })
const shallow = { counts: { depth: 2 } }
const schema = z.object({ lines: z.array(z.object({ qty: z.number() })) })
const refuse = () => {
  throw new Error('SECRET')
}
const PROTO = Buffer.from('__proto__').toString('hex')
const PARSE = [400, 'entity.parse.failed']

const CASES = [
  ['broken JSON', 'json', {}, json('{"SECRET":1,}'), PARSE, /position 12/],
  ['JSON that ends early', 'json', {}, json('["SECRET",'), PARSE, /ends early/],
  ['a bare word for JSON', 'json', {}, json('SECRET'), PARSE],
  ['a parse option that throws', 'json', { parse: refuse }, json('1'), PARSE],
  ['__proto__ in JSON', 'json', {}, json('[{"\\u005f_proto__":1}]'), PARSE, /__proto__/],
  ['__proto__ in a name', 'urlencoded', {}, form('a[__proto__][b]=1'), PARSE],
  ['__proto__ in a flat name', 'urlencoded', { nested: false }, form('__proto__=1'), PARSE],
  ['__proto__ in MessagePack', 'msgpack', {}, msgpack(`81a9${PROTO}01`), PARSE],
  ['__proto__ as a file field', 'multipart', {}, formOf(file('__proto__', 'a', 'x')), PARSE],
  ['a value and a container', 'urlencoded', {}, form('a=SECRET&a[b]=1'), PARSE],
  ['a MessagePack array that lies', 'msgpack', {}, msgpack('ddffffffff'), PARSE, /ends early/],
  ['two MessagePack values', 'msgpack', {}, msgpack('0101'), PARSE, /goes on/],
  ['broken gzip', 'json', {}, coded('gzip', 'SECRET'), PARSE, /gzip/],
  ['cut-off gzip', 'json', {}, coded('gzip', gzipSync('[1]').subarray(0, -4)), PARSE],
  ['no boundary', 'multipart', {}, { type: 'multipart/form-data', body: 'x' }, PARSE, /client/],
  ['no closing delimiter', 'multipart', {}, { type: FORM_DATA, body: '--B\r\n' }, PARSE],
  ['a part with no name', 'multipart', {}, formOf({ headers: [], content: 'x' }), PARSE, /name/],
  ['no body for a schema', 'json', { schema }, json(''), PARSE, /no body/],
  ['deep JSON', 'json', shallow, json('[[[]]]'), [400, 'entity.too.deep'], /counts\.depth/],
  ['deep MessagePack', 'msgpack', shallow, msgpack('919190'), [400, 'entity.too.deep']],
  ['a deep name', 'multipart', shallow, formOf(field('a[b][c]', '')), [400, 'entity.too.deep']],
  ['bad UTF-8', 'json', {}, json(Buffer.from([0x22, 0xff, 0x22])), [400, 'charset.invalid']],
  ['bad UTF-8 in MessagePack', 'msgpack', {}, msgpack('a1ff'), [400, 'charset.invalid']],
  [
    'a file in another field',
    'multipart',
    { files: { avatar: {} } },
    formOf(file('other', 'a.txt', 'x')),
    [400, 'file.unexpected'],
  ],
  ['a verify that throws', 'json', { verify: refuse }, json('1'), [403, 'entity.verify.failed']],
  [
    'a verify that resolves to false',
    'multipart',
    { verify: async () => false },
    formOf(field('a', '1')),
    [403, 'entity.verify.failed'],
  ],
  [
    'a signal that has fired',
    'json',
    { signal: () => AbortSignal.abort() },
    json('1'),
    [400, 'request.aborted'],
  ],
  [
    'a body over the default limit',
    'json',
    {},
    json(Buffer.alloc(2 ** 20 + 1, ' ')),
    [413, 'entity.too.large'],
    /'json' limit of 1 MiB .* limits\(/,
  ],
  [
    'too many fields',
    'urlencoded',
    { counts: { fields: 2 } },
    form('a&b&c'),
    [413, 'parameters.too.many'],
  ],
  [
    'too many parts',
    'multipart',
    { counts: { fields: 1 } },
    formOf(field('a', ''), field('b', '')),
    [413, 'parameters.too.many'],
  ],
  [
    'too many files',
    'multipart',
    { counts: { files: 0 } },
    formOf(file('a', 'a.txt', '')),
    [413, 'files.too.many'],
  ],
  [
    'too many files in one field',
    'multipart',
    { files: { a: { max: 1 } } },
    formOf(file('a', 'a.txt', ''), file('a', 'b.txt', '')),
    [413, 'files.too.many'],
  ],
  ['another type for a schema', 'json', { schema }, form('a=1'), [415, 'type.unsupported']],
  [
    'content that is not what it says',
    'multipart',
    { files: { a: { accept: 'image/*' } } },
    formOf(file('a', 'a.png', '<script>', 'image/png')),
    [415, 'type.unsupported'],
  ],
  [
    'an unknown charset',
    'text',
    {},
    { type: 'text/plain; charset=klingon', body: 'x' },
    [415, 'charset.unsupported'],
  ],
  ['an unknown coding', 'json', {}, coded('lzma', '1'), [415, 'encoding.unsupported']],
  [
    'gzip where it is turned off',
    'json',
    { inflate: false },
    coded('gzip', gzipSync('1')),
    [415, 'encoding.unsupported'],
  ],
  [
    'a value that does not fit',
    'json',
    { schema },
    json('{"lines":[{"qty":1},{"qty":"SECRET"}]}'),
    [422, 'entity.invalid'],
    /lines\[1\]\.qty/,
  ],
].map(([what, reader, options, request, [status, type], message = /./]) => {
  return { what, reader, options, request, status, type, message }
})

describe.each(hosts)('$name', ({ lib, serve }) => {
  it.each(CASES)('$what is a $status $type', async ({ status, type, ...row }) => {
    const server = await serve(lib[row.reader](row.options))
    const response = await send(server, row.request)

    expect(response.status).toBe(status)
    expect(response.headers['content-type']).toBe('application/problem+json')
    expect(response.body).toMatchObject({ status, code: type, detail: server.errors[0].message })
    expect(server.errors).toEqual([expect.any(lib.BodyError)])
    expect(server.errors[0]).toMatchObject({ status, statusCode: status, expose: true, type })
    expect(server.errors[0].message).toMatch(row.message)
    expect(response.text).not.toContain('SECRET')
    expect(server.calls).toBe(0)
  })

  it("gives the framework's own error handler the status", async () => {
    const server = await serve(lib.json({ limit: 1 }), undefined, { problemDetails: false })
    await server.post().send({ a: 1 }).expect(413)
  })

  it('passes on an error that is not about the body', async () => {
    const server = await serve([], refuse)
    const response = await send(server)
    expect([response.status, response.body]).toEqual([500, undefined])
  })

  it("keeps a client's text from breaking out of a message", async () => {
    const server = await serve(lib.urlencoded())
    const name = encodeURIComponent('<b>\n\u202e"')
    await send(server, form(`${name}=1&${name}[a]=2`))
    expect(server.errors[0].message).toContain('"\\u{3c}b\\u{3e}\\u{a}\\u{202e}\\u{22}[a]"')
    expect(server.errors[0].field).toBe('<b>\n\u202e"[a]')
  })
})
