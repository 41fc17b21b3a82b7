import { readdirSync } from 'node:fs'
import { Budget, multipart } from 'bodycap'
import fc from 'fast-check'
import { begin, eventually } from '../support/client'
import { newFolder } from '../support/folders'
import { frameworks } from '../support/frameworks'
import { asRefusal, check, cuts, readChunks, split } from './support/check'
import { mutate, mutations, textWith } from './support/mutations'

const BOUNDARY = 'cut-here'
const TYPE = `multipart/form-data; boundary=${BOUNDARY}`
const NEAR_MISSES = ['\r\n', '\r\n\r\n', '--', '\r\n--', '\r\n--cut-her', 'cut-here']
const DELIMITER = `--${BOUNDARY}`

// What the encoding itself cannot carry: it writes `"`, CR and LF in a name as %22, %0D and %0A
// without escaping `%`, and leaves `\` bare, which other senders use as an escape.
const isCarried = (name) => !/%(?:22|0[da])|\\(?:\\|$)|^=\?|^__proto__$|^_charset_$/i.test(name)
const name = textWith(['"', ';', '=', ' ', '%', '\\', '\r\n', '[', ']', 'é', '; filename='], {
  minLength: 1,
}).filter((text) => isCarried(text) && !/\r(?!\n)|(?<!\r)\n/.test(text))
// It also turns a lone CR or LF in a text field into CRLF.
const text = textWith(NEAR_MISSES)
  .map((value) => value.replace(/\r\n|\r|\n/g, '\r\n'))
  .filter((value) => !value.includes(DELIMITER))
const bytes = fc
  .array(fc.oneof(fc.uint8Array(), fc.constantFrom('\r', '\n', ...NEAR_MISSES)))
  .map((pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece))))
  .filter((content) => !content.includes(DELIMITER))

const formOf = (content) => {
  const field = fc.oneof(name, fc.constantFrom('a', 'b', 'constructor'))
  const entry = fc.oneof(fc.record({ field, text }), fc.record({ field, rawName: name, content }))
  return fc.array(entry, { maxLength: 6 })
}
const form = formOf(bytes)
const withLargeFiles = formOf(
  fc
    .tuple(bytes, fc.constantFrom(0, 65_530, 140_000), bytes)
    .map(([start, size, end]) => Buffer.concat([start, Buffer.alloc(size + 1, 'ab\r\n-'), end])),
)

/** Encodes with Node's own `FormData`. Its random boundary is replaced, so that runs repeat. */
async function encode(entries) {
  const data = new FormData()
  for (const { field, text, rawName, content } of entries) {
    data.append(field, text ?? new File([content], rawName))
  }
  const response = new Response(data)
  const [, boundary] = response.headers.get('content-type').split('boundary=')
  const encoded = Buffer.from(await response.arrayBuffer()).toString('latin1')
  return Buffer.from(encoded.replaceAll(boundary, BOUNDARY), 'latin1')
}

/** A form as rows, in order within each field. */
const sorted = (rows) => rows.sort(([a], [b]) => (a < b ? -1 : Number(a > b)))

const rowsSent = (entries) =>
  sorted(
    entries.map(({ field, text, rawName, content }) =>
      content ? [`file ${field}`, rawName, content.toString('base64')] : [`text ${field}`, text],
    ),
  )

async function rowsRead({ fields, files }) {
  const rows = Object.entries(fields).flatMap(([field, texts]) =>
    [texts].flat().map((text) => [`text ${field}`, text]),
  )
  for (const file of Object.values(files).flat()) {
    const content = Buffer.from(await file.bytes()).toString('base64')
    rows.push([`file ${file.field}`, file.rawName, content])
  }
  return sorted(rows)
}

const tempDir = newFolder()
const budget = new Budget({})
const options = { nested: false, tempDir, budget }
const reader = multipart(options)

async function readBack(chunks, type = TYPE) {
  const { value, done } = await readChunks(reader, type, chunks)
  return rowsRead(value).finally(done)
}

afterEach(() =>
  eventually(() =>
    expect([readdirSync(tempDir), budget.used]).toEqual([[], { memory: 0, disk: 0 }]),
  ),
)

const edits = mutations([
  ...['\r', '\n', '\r\n', '\r\n\r\n', '"', ';', '\\', '\0', '\xff', ' ', '--'],
  ...[`\r\n${DELIMITER}`, `\r\n${DELIMITER}\r\n`, `\r\n${DELIMITER}--`],
  ...["; filename*=utf-8''%", '; charset=utf-16', '\r\nContent-Transfer-Encoding: base64'],
])

it('reads back any form, split at any offsets', () =>
  check([form, cuts], async (entries, lengths) => {
    expect(await readBack(split(await encode(entries), lengths))).toEqual(rowsSent(entries))
  }))

it('gives a value or a 4xx for any mutation, and the same however it is split', () =>
  check([form, edits, cuts], async (entries, changes, lengths) => {
    const body = mutate(await encode(entries), changes)
    const whole = await readBack(split(body, [body.length])).catch(asRefusal)
    expect(await readBack(split(body, lengths)).catch(asRefusal)).toEqual(whole)
  }))

it('refuses a form that is cut off anywhere before its closing delimiter ends', () =>
  check([form, fc.noBias(fc.nat()), cuts], async (entries, at, lengths) => {
    const body = await encode(entries)
    const kept = body.subarray(0, 1 + (at % (body.lastIndexOf('--') + 1)))
    const outcome = await readBack(split(kept, lengths)).catch(asRefusal)
    expect(outcome).toEqual({ refused: 'entity.parse.failed' })
  }))

it('gives a value or a 4xx for any mutation of the Content-Type', () =>
  check([form, edits], async (entries, changes) => {
    const type = mutate(Buffer.from(TYPE), changes).toString('latin1')
    const outcome = await readBack([await encode(entries)], type).catch(asRefusal)
    if (!outcome.refused) expect(outcome).toHaveLength(entries.length)
  }))

describe.each(frameworks)('over a socket on $name', ({ lib, serve }) => {
  it('reads back any form, and answers any mutation of it with a 200 or a 4xx', async () => {
    const upload = lib.multipart(options)
    const server = await serve(upload, ({ subject }) => rowsRead(upload.of(subject)))
    const post = (body, lengths) => {
      const { request, response } = begin(server, { type: TYPE })
      const scale = Math.ceil(body.length / 200)
      const scaled = lengths.map((length) => length * scale)
      for (const chunk of split(body, scaled)) request.write(chunk)
      request.end()
      return response
    }
    const property = async (entries, changes, lengths) => {
      const body = await encode(entries)
      expect((await post(body, lengths)).body).toEqual(rowsSent(entries))
      expect([200, 400, 415]).toContain((await post(mutate(body, changes), lengths)).status)
    }
    await check([withLargeFiles, edits, cuts], property, 0.05)
  })
})
