import { AsyncLocalStorage } from 'node:async_hooks'
import { buffer } from 'node:stream/consumers'
import * as native from 'bodycap'
import { Budget, configure, limits } from 'bodycap'
import { json, raw, text, urlencoded } from 'bodycap/body-parser'
import multer from 'bodycap/multer'
import { z } from 'zod'
import { begin } from '../support/client'
import { newFolder } from '../support/folders'
import { FORM_DATA, field, file, formOf, pdf } from '../support/forms'
import { outcomeOf, serve } from './support/servers'

const JSON_TYPE = 'application/json'
const jsonOf = (size) => ({ type: JSON_TYPE, body: '{}'.padEnd(size) })
const formText = (body) => ({ type: 'application/x-www-form-urlencoded', body })
const fileOf = (size) => formOf(file('a', 'a.txt', Buffer.alloc(size, 'x')))
const pdfOf = (size) => formOf(file('a', 'disguised.txt', pdf(size)))
const counts = (values) => configure({ counts: values })
const upload = (own) => multer({ limits: own }).any()
const nested = urlencoded({ extended: true })
const TOO_LARGE = 'entity.too.large'
const texts = formOf(field('x', '123'), field('y', '456'))
const twoFiles = formOf(file('a', 'a', 'a'), file('b', 'b', 'b'))
const byKind = limits({ file: 10, 'file/pdf': 9000 })
const kinds = [{ ext: 'own', type: 'a/own', test: () => true }]
const ownKind = configure({ kinds, limits: { 'file/own': 10 } })
const smallBudget = () => configure({ budget: new Budget({ memory: 100 }) })

// Title, setting, drop-in, request, and the error's code or type.
const CASES = [
  ['json lowers the limit', limits({ json: 10 }), json(), jsonOf(11), TOO_LARGE],
  ['json raises the limit', limits({ json: '1MiB' }), json(), jsonOf(200_000)],
  ['another name leaves the default', limits({ raw: '1MiB' }), json(), jsonOf(200_000), TOO_LARGE],
  ['a higher option wins', limits({ json: 10 }), json({ limit: 20 }), jsonOf(20)],
  ['a lower option wins', limits({ json: 20 }), json({ limit: 10 }), jsonOf(11), TOO_LARGE],
  ['text', limits({ text: 2 }), text({ type: 'json' }), jsonOf(3), TOO_LARGE],
  ['raw', limits({ raw: 2 }), raw({ type: 'json' }), jsonOf(3), TOO_LARGE],
  ['form', limits({ form: 2 }), nested, formText('a=1'), TOO_LARGE],
  ['form/<field>', limits({ 'form/a': 1 }), nested, formText('b=12&a[c]=12'), TOO_LARGE],
  ['form/<field> spares others', limits({ 'form/a': 1 }), nested, formText('b=12&a=%31')],
  ['fewer fields', counts({ fields: 1 }), nested, formText('a&b'), 'parameters.too.many'],
  ['a count equal to the default', counts({ fields: 10_000 }), nested, formText('a&'.repeat(1500))],
  ['more fields', counts({ fields: 2000 }), nested, formText('a&'.repeat(1500))],
  [
    'depth of names',
    counts({ depth: 1 }),
    nested,
    formText('a[b][c]'),
    'querystring.parse.rangeError',
  ],
  [
    'depth of JSON',
    counts({ depth: 1 }),
    json(),
    { type: JSON_TYPE, body: '[[]]' },
    'entity.too.deep',
  ],
  ['a budget for JSON', smallBudget(), json(), jsonOf(101), 'budget.exceeded'],
  ['a budget for files in memory', smallBudget(), upload(), fileOf(101), 'budget.exceeded'],
  ["bodycap's own file limit is off", configure({}), upload(), fileOf(26 * 2 ** 20)],
  ['a file at the limit', limits({ file: 10 }), upload(), fileOf(10)],
  ['file', limits({ file: 10 }), upload(), fileOf(11), 'LIMIT_FILE_SIZE'],
  ['fileSize wins', limits({ file: 10 }), upload({ fileSize: 20 }), fileOf(20)],
  ['a kind at its limit', byKind, upload(), pdfOf(9000)],
  ['a kind over it', byKind, upload(), pdfOf(9001), 'LIMIT_FILE_SIZE'],
  ['another kind', byKind, upload(), fileOf(11), 'LIMIT_FILE_SIZE'],
  ['a kind alone', limits({ 'file/pdf': 20 }), upload(), pdfOf(21), 'LIMIT_FILE_SIZE'],
  ['a kind of the app', ownKind, upload(), fileOf(11), 'LIMIT_FILE_SIZE'],
  ['multipart', limits({ multipart: 100 }), upload(), fileOf(100), TOO_LARGE],
  ['all text together', limits({ form: 5 }), upload(), texts, 'LIMIT_FIELD_VALUE'],
  ['one text field', limits({ 'form/y': 2 }), upload(), texts, 'LIMIT_FIELD_VALUE'],
  ['fieldSize wins', limits({ form: 2 }), upload({ fieldSize: 6 }), texts],
  ['counts.files', counts({ files: 1 }), upload(), twoFiles, 'LIMIT_FILE_COUNT'],
  ['files wins', counts({ files: 1 }), upload({ files: 2 }), twoFiles],
  ['counts.fields', counts({ fields: 1 }), upload(), texts, 'LIMIT_FIELD_COUNT'],
  [
    'counts.depth',
    counts({ depth: 1 }),
    upload(),
    formOf(field('a[b][c]', '')),
    'LIMIT_FIELD_NESTING',
  ],
]

it.each(CASES.map(([title, ...rest]) => [title, rest]))('scoped: %s', async (_title, row) => {
  const [setting, dropIn, request, failure] = row
  const { req, error } = await outcomeOf([setting, dropIn], request)
  expect(error && (error.code ?? error.type ?? error)).toBe(failure)
  if (!failure) expect(req.body).toBeDefined()
})

it.each([
  ['body-parser', json(), jsonOf(11)],
  ['multer', upload(), fileOf(11)],
])("the cause of %s's error names the setting", async (_, dropIn, request) => {
  const { error } = await outcomeOf([limits({ json: 10, file: 10 }), dropIn], request)
  expect(error.cause.message).toMatch(/limit of 10 B, set by limits\(\)/)
})

it('diskStorage defaults to tempDir', async () => {
  const tempDir = newFolder()
  const toDisk = multer({ storage: multer.diskStorage({}) }).single('a')
  const { req } = await outcomeOf([configure({ tempDir }), toDisk], fileOf(1))
  expect(req.file.destination).toBe(tempDir)
})

describe.each([
  ['body-parser', json(), jsonOf(50)],
  ['multer', upload(), fileOf(50)],
])('the drop-in for %s', (_, dropIn, { type, body }) => {
  it('gives a silent client a 408', async () => {
    const server = await serve([configure({ timeouts: { idle: 50 } }), dropIn])
    const { request, response } = begin(server, { type })
    request.write(body.slice(0, 10))
    expect((await response).status).toBe(408)
    expect(server.seen[0].error.type).toBe('request.timeout')
  })

  it('refuses a declared length before the body comes', async () => {
    const server = await serve([limits({ multipart: '1MiB' }), dropIn])
    const { request, response } = begin(server, { type, headers: { 'Content-Length': 1e9 } })
    request.flushHeaders()
    expect((await response).status).toBe(413)
  })

  it('keeps the async context', async () => {
    const storage = new AsyncLocalStorage()
    const enter = (_req, _res, next) => storage.run('mine', next)
    const look = (req, _res, next) => next(void Object.assign(req, { store: storage.getStore() }))
    const chunks = [body.slice(0, 10), body.slice(10)]
    expect((await outcomeOf([enter, dropIn, look], { type, body: chunks })).req.store).toBe('mine')
  })
})

it('a native reader takes over the body, with what was done to it in between', async () => {
  const change = (req, _res, next) => next(void Object.assign(req.body, { a: 1 }))
  const checked = native.json({ schema: z.object({ a: z.number() }) })
  expect((await outcomeOf([json(), change, checked], jsonOf(2))).req.body).toEqual({ a: 1 })
})

it('a native reader takes over the files', async () => {
  const { req } = await outcomeOf([upload(), native.multipart()], fileOf(3))
  expect(req.files.a.map(({ name, size }) => [name, size])).toEqual([['a.txt', 3]])
})

it('multer reads req.rawBody where a platform has consumed the stream', async () => {
  const platform = async (req, _res, next) => {
    req.rawBody = await buffer(req)
    next()
  }
  const { req } = await outcomeOf([platform, upload()], fileOf(3))
  expect(String(req.files[0].buffer)).toBe('xxx')
})

it('multer refuses a compressed form', async () => {
  const request = { type: FORM_DATA, body: 'x', headers: { 'Content-Encoding': 'gzip' } }
  expect((await outcomeOf(upload(), request)).error.type).toBe('encoding.unsupported')
})
