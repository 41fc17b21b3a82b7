import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import dropIn from 'bodycap/multer'
import express5 from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import original from 'multer'
import { expectEmptied, newFolder } from '../support/folders'
import { FORM_DATA, field, file, formOf } from '../support/forms'
import { outcomeOf } from './support/servers'

const part = (disposition, content, ...headers) => ({
  headers: [Buffer.from(`Content-Disposition: ${disposition}`, 'latin1'), ...headers],
  content,
})
const named = (...names) => formOf(...names.map((name, at) => field(name, `v${at}`)))
const a = file('a', 'a.txt', 'aaaa', 'Text/Plain; charset=utf-8')
const b = file('b', 'b.bin', Buffer.from([0xff, 0, 0xfe]), 'application/octet-stream')
const big = file('a', 'big', Buffer.alloc(300_000, 'xyz'))
const any = (upload) => upload.any()
const single = (upload) => upload.single('a')
const byField = (upload) => upload.fields([{ name: 'a', maxCount: 2 }, { name: 'b' }])
const filter = (decide) => ({ fileFilter: (_req, { fieldname }, done) => decide(fieldname, done) })
const skipB = filter((name, done) => done(null, name !== 'b'))
const limit = (limits) => ({ limits })
const UNEXPECTED = 'LIMIT_UNEXPECTED_FILE'

// Title, middleware, options, request, and the error's code or message.
const CASES = [
  ['a single file', single, {}, formOf(field('x', 'é'), a)],
  ['no file', single, {}, named('x')],
  ['a large file', single, {}, { ...formOf(big), chunked: true }],
  ['an empty file', single, {}, formOf(file('a', 'empty', ''))],
  ['an untouched input', single, {}, formOf(file('z', '', '', 'application/octet-stream'))],
  ['an empty name and no type', single, {}, formOf(file('z', '', 'text'))],
  ['a second file', single, {}, formOf(a, a), UNEXPECTED],
  ['another field', single, {}, formOf(a, b), UNEXPECTED],
  ['a list', (upload) => upload.array('a'), {}, formOf(big, a, a)],
  ['a list that is too long', (upload) => upload.array('a', 2), {}, formOf(a, a, a), UNEXPECTED],
  ['files by field', byField, {}, formOf(b, a, b, a)],
  ['none of the fields', byField, {}, formOf()],
  ['none()', (upload) => upload.none(), {}, named('x', 'x')],
  ['a file for none()', (upload) => upload.none(), {}, formOf(a), UNEXPECTED],
  ['another type', any, {}, { type: 'application/json', body: '{}' }],
  ['150 files', any, {}, formOf(...Array(150).fill(a))],
  ['special names', any, {}, formOf(field('__proto__[x]', '1'), file('constructor', 'c', 'c'))],
  ['nested names', any, {}, named('a[b][0]', 'a[b][2]', 'a', 'l[]', 'l[]', 'l[k]', 'x[y', '[z]')],
  ['UTF-8 names', any, {}, formOf(file('é', 'mañana à.txt', 'x'), field('à', 'à'))],
  ['defParamCharset', any, { defParamCharset: 'utf8' }, formOf(file('é', 'mañana.txt', 'x'))],
  ['Latin-1 names', any, {}, formOf(part('form-data; name="a"; filename="\xe9\x80.txt"', 'x'))],
  ['filename*', any, {}, formOf(part("form-data; name=a; filename*=utf-8''%C3%A9.txt", 'x'))],
  ['escapes in names', any, {}, formOf(file('a%22', 'b%22%0a\\"5%.txt', 'x'))],
  ['an encoded word', any, {}, formOf(file('a', '=?utf-8?B?w7EudHh0?=', 'x'))],
  ['paths', any, {}, formOf(file('a', '../x/y.txt', 'x'), file('a', 'C:\\x\\y.txt', 'x'))],
  ['the name ..', any, {}, formOf(file('a', '..', 'x'))],
  ['preservePath', any, { preservePath: true }, formOf(file('a', '../x/y.txt', 'x'))],
  [
    'base64, which stays encoded',
    any,
    {},
    formOf(part('form-data; name=a; filename=a', 'eHl6', 'Content-Transfer-Encoding: BASE64')),
  ],
  [
    "a field's charset",
    any,
    {},
    formOf(part('form-data; name=a', Buffer.from([0xe9]), 'Content-Type: a/b; charset=latin1')),
  ],
  ['defCharset', any, { defCharset: 'latin1' }, formOf(field('a', Buffer.from([0xe9])))],
  ['invalid UTF-8', any, {}, formOf(field('a', Buffer.from([0xe9])))],
  ['a part that is not form-data', any, {}, formOf(part('attachment; name=z', 'x'), a)],
  ['a filter that skips', byField, skipB, formOf(b, a, b)],
  ['a skipped file over the limit', any, { ...skipB, ...limit({ fileSize: 1 }) }, formOf(b)],
  ['a late filter', any, filter((_, done) => setTimeout(done, 5, null, true)), formOf(big, b)],
  ['a filter that fails', any, filter((_, done) => done(new Error('no'))), formOf(a), 'no'],
  ['a filter that fails with text', any, filter((_, done) => done('no')), formOf(a), 'no'],
  [
    'a form at every limit',
    any,
    limit({ fileSize: 4, files: 1, fields: 1, parts: 2, fieldSize: 2, fieldNameSize: 1 }),
    formOf(field('x', 'é'), a),
  ],
  ['fileSize', any, limit({ fileSize: 3 }), formOf(b, a), 'LIMIT_FILE_SIZE'],
  ['fileSize, late', any, limit({ fileSize: 200_000 }), formOf(b, big), 'LIMIT_FILE_SIZE'],
  ['files', any, limit({ files: 1 }), formOf(a, b), 'LIMIT_FILE_COUNT'],
  ['limits as a function', any, limit(() => ({ files: 0 })), formOf(a), 'LIMIT_FILE_COUNT'],
  ['fields', any, limit({ fields: 1 }), named('x', 'y'), 'LIMIT_FIELD_COUNT'],
  ['parts', any, limit({ parts: 1 }), formOf(a, field('x', '')), 'LIMIT_PART_COUNT'],
  ['fieldSize', any, limit({ fieldSize: 1 }), named('x'), 'LIMIT_FIELD_VALUE'],
  ['1 MiB of text', any, {}, formOf(field('x', 'x'.repeat(2 ** 20)), field('y', 'y'))],
  ['a byte more', any, {}, formOf(field('x', 'x'.repeat(2 ** 20 + 1))), 'LIMIT_FIELD_VALUE'],
  ['fieldNameSize', any, limit({ fieldNameSize: 1 }), named('xy'), 'LIMIT_FIELD_KEY'],
  ['nesting', any, limit({ fieldNestingDepth: 1 }), named('a[b]', 'a[c][]'), 'LIMIT_FIELD_NESTING'],
  ['an index', any, limit({ fieldArrayIndexLimit: 2 }), named('a[3]'), 'LIMIT_FIELD_ARRAY_INDEX'],
  ['a full array', any, {}, named('a[4294967294]', 'a[]'), 'INVALID_FIELD_NAME'],
  ['no name', any, {}, formOf(a, part('form-data', 'x')), 'MISSING_FIELD_NAME'],
  ['no boundary', any, {}, { type: 'multipart/form-data' }, 'Multipart: Boundary not found'],
  ['an empty body', any, {}, { type: FORM_DATA }, 'Unexpected end of form'],
  [
    'a form that is cut off',
    any,
    {},
    { type: FORM_DATA, body: formOf(a, big).body.subarray(0, -20) },
    'Unexpected end of form',
  ],
  ['a broken header', any, {}, formOf({ headers: ['?'], content: 'x' }), 'Malformed part header'],
  [
    'multipart/mixed',
    any,
    {},
    { ...formOf(a), type: 'multipart/mixed; boundary=B' },
    'Unsupported content type: multipart/mixed; boundary=B',
  ],
]

/** With what differs from run to run checked, and then left out. */
function comparable(files, folder) {
  if (!files) return files
  if (Array.isArray(files)) return files.map((each) => comparable(each, folder))
  if (typeof files.fieldname !== 'string') {
    return Object.entries(files).map(([name, list]) => [name, comparable(list, folder)])
  }
  const { path, destination, filename, buffer, ...rest } = files
  if (folder) {
    expect(filename).toMatch(/^[\da-f]{32}$/)
    expect([destination, path]).toEqual([folder, join(folder, filename)])
  }
  const content = (buffer ?? readFileSync(path)).toString('base64')
  return { ...rest, keys: Object.keys(files).sort(), content }
}

describe.each([
  ['in memory, on Express 4', express4, false],
  ['on disk, on Express 5', express5, true],
])('%s, the drop-in does as multer', (_, express, isOnDisk) => {
  it.each(CASES.map(([title, ...rest]) => [title, rest]))('with %s', async (_title, row) => {
    const [choose, options, request, failure] = row
    const run = async (multer) => {
      const dest = isOnDisk ? newFolder() : undefined
      const middleware = choose(multer({ ...options, dest }))
      const { status, req, error } = await outcomeOf(middleware, request, express)
      if (error) {
        if (dest) await expectEmptied(dest)
        const { storageErrors = [], ...members } = Object(error)
        const isMulterError = error instanceof multer.MulterError
        const failure = error.code ?? error.message ?? error
        return { status, failure, members, storageErrors, isMulterError }
      }
      const files = [req.file, req.files].map((each) => comparable(each, dest))
      const prototype = req.body && Object.getPrototypeOf(req.body)
      return { status, body: req.body, prototype, files, kept: dest && readdirSync(dest).length }
    }
    const outcome = await run(dropIn)
    expect(outcome).toEqual(await run(original))
    expect(outcome.failure).toBe(failure)
  })
})

function readBare(middleware, { type, body }) {
  const req = new PassThrough().end(body)
  req.headers = { 'content-type': type, 'content-length': body.length }
  return new Promise((resolve, reject) => {
    middleware(req, null, (error) => (error ? reject(error) : resolve(req)))
  })
}

it('nests any mix of field names as multer does, on a bare stream with no response', () => {
  const piece = fc.constantFrom('a', 'b', '[a]', '[0]', '[2]', '[01]', '[]', '[', ']', '[length]')
  const name = fc.array(piece, { maxLength: 3 }).map((pieces) => `a${pieces.join('')}`)
  const property = fc.asyncProperty(fc.array(name, { maxLength: 6 }), async (names) => {
    const bodyBy = async (multer) => (await readBare(multer().none(), named(...names))).body
    expect(await bodyBy(dropIn)).toStrictEqual(await bodyBy(original))
  })
  return fc.assert(property, { seed: 7, numRuns: 500 })
})

describe.each([
  ['multer', original],
  ['the drop-in', dropIn],
])('%s', (_, multer) => {
  it('shows earlier fields to the functions of diskStorage', async () => {
    const folder = newFolder()
    const storage = multer.diskStorage({
      destination: (_req, _file, done) => setImmediate(done, null, folder),
      filename: (req, { originalname }, done) => done(null, `${req.body.id}-${originalname}`),
      flush: true,
    })
    await readBare(multer({ storage }).any(), formOf(field('id', '7'), a))
    expect(readFileSync(join(folder, '7-a.txt'), 'utf8')).toBe('aaaa')
  })

  it('passes on the error of a folder that is missing', async () => {
    const destination = (_req, _file, done) => done(null, join(newFolder(), 'missing'))
    const upload = multer({ storage: multer.diskStorage({ destination }) })
    await expect(readBare(upload.any(), formOf(big))).rejects.toMatchObject({ code: 'ENOENT' })
  })

  it.each([
    ['uploads', 'Expected object for argument options'],
    [limit({ fileSize: '1mb' }), 'Expected limits.fileSize to be a non-negative integer'],
  ])('throws for %j', (options, message) => {
    expect(() => multer(options)).toThrow(message)
  })
})
