import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import original from 'body-parser'
import original1 from 'body-parser1'
import dropIn from 'bodycap/body-parser'
import dropIn1 from 'bodycap/body-parser-1'
import express5 from 'express'
import express4 from 'express4'
import { begin, eventually } from '../support/client'
import { outcomeOf, serve } from './support/servers'

const TYPES = {
  json: 'application/json',
  raw: 'application/octet-stream',
  text: 'text/plain',
  urlencoded: 'application/x-www-form-urlencoded',
}
const MEMBERS = ['name', 'message', 'status', 'statusCode', 'expose', 'type', 'code', 'body']
const DETAILS = ['limit', 'length', 'expected', 'charset', 'encoding']

const membersOf = (error) =>
  error && {
    ...Object.fromEntries([...MEMBERS, ...DETAILS].map((name) => [name, error[name]])),
    isSyntaxError: error instanceof SyntaxError,
  }

const latin1 = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const coded = (coding, body) => ({ body, headers: { 'Content-Encoding': coding } })
const throwing = (make) => ({
  verify() {
    throw make()
  },
})
const fields = (count) => Array.from({ length: count }, (_, at) => `a[${at}]=${at}`).join('&')
const nested = { extended: true }

// Title, parser, options, request, status.
const CASES = [
  ['an object', 'json', {}, { body: '{"a":[1,"é"]}' }, 200],
  ['a length of 0', 'json', {}, { body: '' }, 200],
  ['an empty chunked body', 'json', {}, { body: '', chunked: true }, 200],
  ['only white space', 'json', {}, { body: ' \n' }, 400],
  ['a primitive', 'json', {}, { body: '  true' }, 400],
  ['a string', 'json', {}, { body: '"$& is a long enough string to be cut short"' }, 400],
  ['a primitive, not strict', 'json', { strict: false }, { body: 'null' }, 200],
  ['broken JSON', 'json', {}, { body: '{"a":' }, 400],
  ['a __proto__ key', 'json', {}, { body: '{"__proto__":{"a":1}}' }, 200],
  ['deep nesting', 'json', {}, { body: '['.repeat(200) + ']'.repeat(200) }, 200],
  ['a reviver', 'json', { reviver: (_, v) => (v === 1 ? 2 : v) }, { body: '[1]' }, 200],
  ['a byte order mark', 'json', {}, { body: '\ufeff{}' }, 200],
  ['invalid UTF-8', 'json', {}, { body: latin1('["\xff\xc3"]') }, 200],
  ['UTF-16LE', 'json', {}, { charset: 'utf-16', body: utf16('\ufeff["論"]') }, 200],
  ['UTF-16BE', 'json', {}, { charset: 'UTF-16', body: utf16('\ufeff["論"]').swap16() }, 200],
  ['undeclared UTF-16', 'json', {}, { body: utf16('\ufeff[]') }, 400],
  ['Latin-1', 'json', {}, { charset: 'latin1', body: '{}' }, 415],
  ['a +json type', 'json', {}, { type: 'application/ld+json', body: '{}' }, 200],
  ['a suffix pattern', 'json', { type: '+json' }, { type: 'a/b+json', body: '{}' }, 200],
  ['a type function', 'json', { type: () => 1 }, { type: undefined, body: '{}' }, 200],
  ['an option of another parser', 'json', nested, { body: '{}' }, 200],
  ['gzip', 'json', {}, coded('GZIP', gzipSync('[1]')), 200],
  ['deflate', 'json', {}, coded('deflate', deflateSync('[1]')), 200],
  ['brotli', 'json', {}, coded('br', brotliCompressSync('[1]')), 200],
  ['two codings', 'json', {}, coded('gzip, gzip', gzipSync(gzipSync('[1]'))), 415],
  ['inflate: false', 'json', { inflate: false }, coded('gzip', gzipSync('[1]')), 415],
  ['a failed verify', 'json', throwing(() => new Error('no')), { body: '{}' }, 403],
  ['a verify that returns false', 'json', { verify: () => false }, { body: '{}' }, 200],
  [
    'a verify with its own status',
    'json',
    throwing(() => Object.assign(new Error('no'), { status: 401, type: 'mine' })),
    { body: '{}' },
    401,
  ],
  ['the default limit', 'raw', {}, { body: Buffer.alloc(102_400) }, 200],
  ['a byte over it', 'raw', {}, { body: Buffer.alloc(102_401) }, 413],
  ['a byte over, chunked', 'raw', { limit: '1kb' }, { body: 'x'.repeat(1025), chunked: true }, 413],
  ['too much once inflated', 'raw', { limit: 99 }, coded('gzip', gzipSync('x'.repeat(100))), 413],
  ['no limit', 'raw', { limit: Number.POSITIVE_INFINITY }, { body: 'x'.repeat(200_000) }, 200],
  ['a limit of 0', 'raw', { limit: 0 }, { body: 'x' }, 413],
  ['any charset', 'raw', {}, { charset: 'nonsense', body: 'x' }, 200],
  ['no type, for */*', 'raw', { type: '*/*' }, { type: undefined, body: 'x' }, 200],
  ['another text type', 'text', {}, { type: 'text/csv', body: 'x' }, 200],
  ['an extension', 'text', { type: ['nonsense', 'csv'] }, { type: 'text/csv', body: 'x' }, 200],
  ['Latin-1', 'text', {}, { charset: 'ISO-8859-1', body: latin1('\x80\xe9') }, 200],
  ['windows-1252', 'text', {}, { charset: 'windows-1252', body: latin1('\x80\xe9') }, 200],
  ['Shift JIS', 'text', {}, { charset: 'shift_jis', body: latin1('\x82\xa0') }, 200],
  ['defaultCharset', 'text', { defaultCharset: 'koi8-r' }, { body: latin1('\xce\xc5') }, 200],
  ['an unknown charset', 'text', {}, { charset: 'Nonsense', body: 'x' }, 415],
  ['flat names', 'urlencoded', {}, { body: 'a[b]=1&c=1&c=2&d&e=5%&f=%F6+x' }, 200],
  ['nested names', 'urlencoded', nested, { body: 'a[b][]=1&c[5]=x&d[500]=y&toString=1' }, 200],
  ['1,000 fields', 'urlencoded', nested, { body: fields(1000) }, 200],
  ['1,001 fields', 'urlencoded', nested, { body: fields(1001) }, 413],
  ['parameterLimit', 'urlencoded', { parameterLimit: 2.5 }, { body: 'a&b&c' }, 413],
  ['32 levels', 'urlencoded', nested, { body: `a${'[b]'.repeat(32)}=1` }, 200],
  ['33 levels', 'urlencoded', nested, { body: `a${'[b]'.repeat(33)}=1` }, 400],
  ['Latin-1', 'urlencoded', {}, { charset: 'iso-8859-1', body: 'a=%F6%80' }, 200],
  ['UTF-16', 'urlencoded', {}, { charset: 'utf-16', body: 'a=1' }, 415],
  [
    'a sentinel and entities',
    'urlencoded',
    { charsetSentinel: true, interpretNumericEntities: true },
    { body: 'utf8=%26%2310003%3B&a=%F8%26%239786%3B' },
    200,
  ],
]

async function run(library, express, parser, options, { charset, ...rest }) {
  const request = { type: TYPES[parser] + (charset ? `; charset=${charset}` : ''), ...rest }
  const { req, error, ...outcome } = await outcomeOf(library[parser](options), request, express)
  const isTaken = [original1, dropIn1].includes(library) && !error?.charset && req._body
  return { ...outcome, hasBody: 'body' in req, body: req.body, isTaken, error: membersOf(error) }
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('on %s, the drop-in does as body-parser', (_, express) => {
  it.each(CASES)('with %s (%s)', async (_title, parser, options, request, status) => {
    const outcome = await run(dropIn, express, parser, options, request)
    expect(outcome).toEqual(await run(original, express, parser, options, request))
    expect(outcome.status).toBe(status)
  })
})

describe('the drop-in for version 1', () => {
  // Keeps the original from warning of an unset `extended`.
  const ignore = () => {}
  beforeAll(() => process.on('deprecation', ignore))
  afterAll(() => process.off('deprecation', ignore))

  const flat = ['flat names', 'urlencoded', { extended: false }, { body: 'a[b]=1&c=1&c=2&f=%F6+x' }]

  it.each([...CASES, flat])('does as that with %s (%s)', async (_, parser, options, request) => {
    expect(await run(dropIn1, express4, parser, options, request)).toEqual(
      await run(original1, express4, parser, options, request),
    )
  })

  it('passes a request that is marked as read', async () => {
    const mark = (req, _res, next) => next(void Object.assign(req, { _body: true, body: 'theirs' }))
    const { req } = await outcomeOf([mark, dropIn1.json()], { type: TYPES.json, body: '{}' })
    expect(req.body).toBe('theirs')
  })

  it.each([
    [TYPES.json, '{"a":{"b":"1"}}'],
    [TYPES.urlencoded, 'a[b]=1'],
  ])('reads %s when it is called itself', async (type, body) => {
    const { req } = await outcomeOf([dropIn1({ type: 'ignored' }), express4.json()], { type, body })
    expect(req.body).toEqual({ a: { b: '1' } })
  })
})

describe.each([
  ['body-parser', original],
  ['the drop-in', dropIn],
  ['the drop-in for version 1', dropIn1],
])('%s', (_, library) => {
  const request = { type: TYPES.json, body: '{"a":1}' }

  it('gives verify the inflated bytes and the charset', async () => {
    const verify = jest.fn()
    const zipped = { type: 'text/plain; charset=KOI8-R', ...coded('gzip', gzipSync('abc')) }
    const { req } = await outcomeOf(library.text({ verify }), zipped)
    const [[seenReq, seenRes, ...rest]] = verify.mock.calls
    expect([seenReq === req, seenRes === req.res]).toEqual([true, true])
    expect(rest).toEqual([Buffer.from('abc'), 'koi8-r'])
  })

  it('leaves the result of an earlier parser alone', async () => {
    const parsers = [library.text({ type: 'json' }), library.json({ limit: 1 }), express4.json()]
    expect((await outcomeOf(parsers, request)).req.body).toBe(request.body)
  })

  it('reports a hang-up with the bytes received', async () => {
    const hangUp = (req, _res, next) => {
      req.once('data', () => setImmediate(() => client.request.destroy()))
      next()
    }
    const server = await serve([hangUp, library.json()])
    const client = begin(server, { type: TYPES.json, headers: { 'Content-Length': 9 } })
    client.request.write('{"a"')
    await eventually(() => expect(server.seen).toHaveLength(1))
    expect(server.seen[0].error).toMatchObject({
      name: 'BadRequestError',
      message: 'request aborted',
      type: 'request.aborted',
      code: 'ECONNABORTED',
      expected: 9,
      received: 4,
    })
  })

  // Not in the table: under jest, body-parser takes zlib's error for no `Error` and rewords it.
  it("refuses broken gzip with zlib's code", async () => {
    const { error } = await outcomeOf(library.json(), { ...request, ...coded('gzip', 'not gzip') })
    expect(error).toMatchObject({ status: 400, expose: true, code: 'Z_DATA_ERROR' })
  })

  it('refuses a stream that has an encoding', async () => {
    const setEncoding = (req, _res, next) => next(void req.setEncoding('utf8'))
    const { error } = await outcomeOf([setEncoding, library.json()], request)
    expect(error).toMatchObject({ name: 'InternalServerError', type: 'stream.encoding.set' })
  })

  it('names its middleware', () => {
    expect(Object.keys(TYPES).map((parser) => library[parser]().name)).toEqual([
      'jsonParser',
      'rawParser',
      'textParser',
      'urlencodedParser',
    ])
  })

  it.each([
    [{ limit: 'much' }, 'option limit "much" is invalid'],
    [{ verify: 'yes' }, 'option verify must be function'],
    [{ parameterLimit: 0 }, 'option parameterLimit must be a positive number'],
    [{ extended: true, depth: -1 }, 'option depth must be a zero or a positive number'],
  ])('throws for %j', (options, message) => {
    expect(() => library.urlencoded(options)).toThrow(message)
  })
})

it.each([[original], [dropIn]])('throws for a default charset that forms lack', (library) => {
  expect(() => library.urlencoded({ defaultCharset: 'utf-16' })).toThrow(
    'option defaultCharset must be either utf-8 or iso-8859-1',
  )
})

it('throws for a size that body-parser would read as a few bytes', () => {
  expect(() => dropIn.json({ limit: '10M' })).toThrow('option limit "10M" is invalid')
})
