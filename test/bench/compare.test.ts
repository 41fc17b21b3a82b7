import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { parseFlags } from '../../packages/bench/src/compare/flags'
import { ratioOf } from '../../packages/bench/src/compare/measure/cpu'
import { fillIn } from '../../packages/bench/src/compare/report/page'
import { serverFor } from '../../packages/bench/src/compare/server/app'
import { checkWork, FileSweeper } from '../../packages/bench/src/compare/workload/check'
import { asMultipart, pdf, sizeOf } from '../../packages/bench/src/compare/workload/payload'

const root = join(__dirname, '../..')
let scratch
let folders
let server

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'compare-test-'))
  folders = { temp: join(scratch, 'temp'), final: join(scratch, 'final') }
  for (const folder of Object.values(folders)) mkdirSync(folder)
})

afterEach(() => {
  server?.close()
  rmSync(scratch, { recursive: true, force: true })
})

async function serve(framework, contender, task, payload) {
  server = serverFor({ framework, contender, task, folders, limit: sizeOf(payload.body) })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

test('every contender does all the work of its workloads', async () => {
  const script = join(__dirname, 'check-contenders.cjs')
  const { stdout } = await promisify(execFile)(process.execPath, [script, scratch])
  const lines = stdout.trim().split('\n')
  expect(lines).toContain('photo Koa multipasta ok')
  expect(lines.filter((line) => !line.endsWith(' ok'))).toEqual([])
})

describe('the work check', () => {
  const payload = asMultipart({ title: 'Receipt' }, [[pdf(100)]])

  test.each([
    ['another value', { value: { title: 'Invoice' } }, 'The parsed value is wrong'],
    ['other bytes', { files: [[pdf(100, 1)]] }, 'stored files are not the 1'],
    ['a missing file', { files: [[pdf(100)], [pdf(100)]] }, 'stored files are not the 2'],
  ])('notices %s', async (_, owed, message) => {
    const port = await serve('Express', 'multer', 'files', payload)
    const checking = checkWork(port, folders, payload, { ...payload, ...owed })
    await expect(checking).rejects.toThrow(message)
  })

  test.each([
    ['a short file', { 'final/0.pdf': 99 }, 'is not whole'],
    ['a file that is not under a final name', { 'final/.part': 100 }, '0 were stored'],
    ['a temp file', { 'final/0.pdf': 100, 'temp/left': 100 }, 'left behind'],
  ])('notices %s after a timed run', (_, files, message) => {
    for (const [name, size] of Object.entries(files)) writeFileSync(join(scratch, name), pdf(size))
    expect(() => new FileSweeper(folders, payload).finish(1)).toThrow(message)
  })
})

test('a ratio counts the one round with a full collection', () => {
  const rounds = (...cpus) => cpus.map((cpu) => ({ cpu, requests: 10 }))
  const ratio = ratioOf(rounds(2, 2, 2, 2, 12), rounds(1, 1, 1, 1, 1))
  expect(ratio).toEqual({ middle: 4, low: 2, high: 2 })
})

test.each([
  ['-w jsno', '--workloads has no choice "jsno"'],
  ['-s two', '--starts takes a whole number'],
  ['-r 0', '--rounds takes a whole number'],
  ['--write -f koa', '--write needs a whole run'],
  ['--write -r 4', '--write needs a whole run'],
])('the flags %s are refused', (args, message) => {
  expect(() => parseFlags(args.split(' '))).toThrow(message)
})

test.each(['hardware', 'ratios', 'costs', 'start-up', 'stalled', 'refusal', 'memory'])(
  'the %s section of the page can be rewritten',
  (name) => {
    const page = readFileSync(join(root, 'docs/performance.md'), 'utf8')
    const rewritten = fillIn(fillIn(page, { [name]: 'FIRST' }), { [name]: 'SECOND' })
    expect(rewritten).toContain(`<!-- ${name} -->\n\nSECOND\n\n<!-- /${name} -->`)
    expect(rewritten).not.toContain('FIRST')
  },
)

test('the built benchmark compares two servers', async () => {
  const main = join(root, 'packages/bench/dist/compare/main.js')
  const flags = '-w small-files -f koa -c bodycap,koa-body -s 2 -r 1 --round-ms 1 --warm-up 0'
  const { stdout } = await promisify(execFile)(process.execPath, [main, ...flags.split(' ')])
  expect(stdout).toMatch(/5 files of 20 KiB +\| Koa +\| 1\.5 +\| \d+\.\d\d koa-body/)
})
