import { encode } from '@msgpack/msgpack'
import { send } from '../support/client'
import { frameworks } from '../support/frameworks'
import { latin1, refusal } from './echo'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const MSGPACK = 'application/msgpack'
const utf16le = (text) => Buffer.from(text, 'utf16le')
const utf16be = (text) => utf16le(text).swap16()
const bytes = (hex) => Buffer.from(hex, 'hex')
const CITY = { city: 'Köln' }
const SAMPLES = [
  [JSON_TYPE, '{"city":"Köln"}', CITY],
  ['text/plain', 'Köln', 'Köln'],
  [FORM, 'city=K%C3%B6ln', CITY],
  [FORM, 'city=Köln', CITY],
]
const MARKED = { long: `\ufeff${'ö'.repeat(200)}`, others: ['', Buffer.of(1), 'a'] }
const indices = Array.from({ length: 200 }, (_, index) => String(index))

const ACCEPTED = [
  ...SAMPLES.flatMap(([type, text, value]) => [
    [type, `\ufeff${text}`, value],
    [type, utf16le(`\ufeff${text}`), value],
    [`${type}; charset=utf-8`, utf16be(`\ufeff${text}`), value],
    [`${type}; charset=utf-16`, utf16le(text), value],
    [`${type}; charset=utf-16`, utf16be(text), value],
    [`${type}; charset=UTF8`, text, value],
    [`${type};charset="utf-8"`, text, value],
    [`${type}; utf-8`, text, value],
    [`${type};`, text, value],
    [`${type}; charset=utf-8`.toUpperCase(), text, value],
    [`${type}; charset="utf-8", ${type}; charset=utf-8`, text, value],
  ]),
  [`${FORM}; charset=ISO-8859-1`, 'city=K%F6ln', CITY],
  [`${FORM}; charset=windows-1252`, 'a=%80', { a: '€' }],
  [`${FORM}; charset=Shift_JIS`, 'a=%95%5C%83e', { a: '表テ' }],
  [`${FORM}; charset=utf-16`, 'city=K%C3%B6ln', CITY],
  [FORM, 'a=%F6&_charset_=ISO%2D8859%2D1', { a: 'ö', _charset_: 'ISO-8859-1' }],
  [FORM, 'a=50%&b=%zz&c=5%+%C3%B6', { a: '50%', b: '%zz', c: '5% ö' }],
  [FORM, 'a=1%0A&b=2\r\n  \n', { a: '1\n', b: '2' }],
  [FORM, indices.map((index) => `t[${index}]=${index}`).join('&'), { t: indices }],
  [FORM, 't[999999999]=x', { t: ['x'] }],
  [FORM, 'm[a.example]=1', { m: { 'a.example': '1' } }],
  [FORM, 'a%5Bb%5D%5B%5D=1', { a: { b: ['1'] } }],
  [JSON_TYPE, '"hi"', 'hi'],
  [JSON_TYPE, 'null', null],
  ['application/vnd.api+json', '0', 0],
  [`${JSON_TYPE}; charset=latin1`, latin1('{"city":"Köln"}'), CITY],
  [MSGPACK, bytes('cfffffffffffffffff'), 2n ** 64n - 1n],
  [MSGPACK, bytes('91d3ffdfffffffffffff'), [-(2n ** 53n) - 1n]],
  [MSGPACK, bytes('cf0000000000000001'), 1],
  [MSGPACK, encode(MARKED), MARKED],
]

const INVALID = refusal(400, 'charset.invalid', /not valid utf-8/)
const REFUSED = [
  [JSON_TYPE, latin1('"Köln"'), INVALID],
  ['text/plain', latin1('Köln'), INVALID],
  [FORM, 'city=K%F6ln', INVALID],
  [MSGPACK, bytes('a1f6'), INVALID],
  ['text/plain', utf16le('hello'), refusal(400, 'charset.invalid', /UTF-16/)],
  ['text/plain', bytes('6800000069000000'), refusal(400, 'charset.invalid', /UTF-32/)],
  ['text/plain; charset=us-ascii', 'Köln', refusal(400, 'charset.invalid', /us-ascii/)],
  ['text/plain; charset=utf-7', 'x', refusal(415, 'charset.unsupported', /utf-7/)],
  [
    `${JSON_TYPE}; charset=utf-8; charset=latin1`,
    '1',
    refusal(400, 'entity.parse.failed', /twice/),
  ],
  [JSON_TYPE, '{"a":1,}', refusal(400, 'entity.parse.failed', /position 7/)],
  [
    JSON_TYPE,
    '{"a:,":[],"b": NaN}',
    refusal(400, 'entity.parse.failed', /expected at position 15/),
  ],
  [JSON_TYPE, '[1,]', refusal(400, 'entity.parse.failed', /expected at position 3/)],
  [JSON_TYPE, 'undefined', refusal(400, 'entity.parse.failed', /expected at position 0/)],
  [JSON_TYPE, '[1,', refusal(400, 'entity.parse.failed', /ends early, at position 3/)],
  [JSON_TYPE, '{"\\u005f_proto__":1}', refusal(400, 'entity.parse.failed', /__proto__/)],
  [FORM, 'a[%5F_proto__]=1', refusal(400, 'entity.parse.failed', /__proto__/)],
  [
    MSGPACK,
    encode(JSON.parse('{"__proto__":1}')),
    refusal(400, 'entity.parse.failed', /__proto__/),
  ],
  [MSGPACK, bytes('ddffffffff'), refusal(400, 'entity.parse.failed', /ends early/)],
  [MSGPACK, bytes('0101'), refusal(400, 'entity.parse.failed', /goes on/)],
]

describe.each(frameworks)('buffered bodies on $name', ({ lib, serve }) => {
  async function start(options) {
    const values = []
    const readers = [lib.json(options), lib.text(options), lib.urlencoded(options), lib.msgpack()]
    const server = await serve(readers, ({ request }) => void values.push(request.body))
    return Object.assign(server, { values })
  }

  it.each(ACCEPTED)('reads case %#, %s', async (type, body, value) => {
    const server = await start()
    await send(server, { type, body })
    expect([...server.errors, ...server.values]).toEqual([value])
  })

  it.each(REFUSED)('refuses case %#, %s', async (type, body, expected) => {
    expect(await send(await start(), { type, body })).toMatchObject(expected)
  })

  it('gives U+FFFD for invalid bytes when lossy', async () => {
    const server = await start({ lossy: true })
    await send(server, { type: JSON_TYPE, body: latin1('"Köln"') })
    await send(server, { type: 'text/plain', body: latin1('Köln') })
    await send(server, { type: FORM, body: 'a=K%F6ln' })
    expect(server.values).toEqual(['K\ufffdln', 'K\ufffdln', { a: 'K\ufffdln' }])
  })

  it('reads the body of a DELETE', async () => {
    const server = await start()
    await send(server, { method: 'DELETE', type: JSON_TYPE, body: '[1]' })
    expect(server.values).toEqual([[1]])
  })

  it('takes length 0, no length and an empty chunked body for no body', async () => {
    const server = await start()
    await send(server, { type: JSON_TYPE })
    await fetch(server.url, { headers: { 'Content-Type': JSON_TYPE } })
    await send(server, { type: JSON_TYPE, chunked: true })
    expect(server.values).toEqual([undefined, undefined, undefined])
  })

  it.each(['{"a":hunter2}', 'hunter2', '{"hunter2"'])('does not repeat %s', async (body) => {
    const server = await start()
    const { status, text } = await send(server, { type: JSON_TYPE, body })
    const [{ stack, cause }] = server.errors
    expect(status).toBe(400)
    expect(`${text} ${stack} ${cause}`).not.toContain('hunter2')
  })
})
