import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from '@swc/core'
import { newFolder } from '../support/folders'
import { pdf } from '../support/forms'
import { describeIf, isInstalled, repoRoot, run } from '../support/tools'

const page = readFileSync(join(repoRoot, 'docs', 'guide.md'), 'utf8')
const receipt = pdf(100_000)

/** Moves an example's server to a free port on loopback, and prints that. */
const ON_LOOPBACK = `
  const { Server } = require('node:http')
  const { listen } = Server.prototype
  Server.prototype.listen = function () {
    return listen.call(this, 0, '127.0.0.1', () => console.log(this.address().port))
  }`

/** A folder with the guide's files, where they find the built package. */
function newProject() {
  const cache = join(__dirname, '..', 'node_modules', '.cache')
  mkdirSync(cache, { recursive: true })
  const cwd = newFolder(cache)
  for (const [, name, source] of page.matchAll(/^```ts\n\/\/ (\S+)\.mts\n(.*?)^```/gms)) {
    const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' }
    writeFileSync(join(cwd, `${name}.mjs`), transformSync(source, { jsc }).code)
  }
  writeFileSync(join(cwd, 'on-loopback.cjs'), ON_LOOPBACK)
  writeFileSync(join(cwd, 'receipt.pdf'), receipt)
  return cwd
}

/** Runs the guide's curl lines for a path, and checks the status that each one's comment gives. */
async function answersOf(cwd, program, path) {
  const stdio = ['ignore', 'pipe', 'inherit']
  const server = spawn(process.execPath, ['-r', './on-loopback.cjs', program], { cwd, stdio })
  try {
    const port = Number(await once(server.stdout, 'data'))
    const lines = page.matchAll(new RegExp(`^curl localhost:3000${path} (.*) # (\\d+)$`, 'gm'))
    const answers = []
    for (const [, args, status] of lines) {
      const command = `curl -s -w '%{http_code}' 127.0.0.1:${port}${path} ${args}`
      const { stdout } = await run('sh', ['-c', command], { cwd })
      expect(stdout.slice(-3)).toBe(status)
      answers.push(JSON.parse(stdout.slice(0, -3)))
    }
    return answers
  } finally {
    server.kill()
  }
}

describeIf(isInstalled('curl'), 'curl')("the guide's servers", () => {
  it('take JSON', async () => {
    expect(await answersOf(newProject(), 'orders.mjs', '/orders')).toMatchObject([
      { ordered: '2 x tea' },
      { issues: [{ field: 'qty' }] },
    ])
  })

  it.each([
    ['main.mjs', 'receipts'],
    ['server.mjs', 'var/receipts'],
  ])('take a form with a file, in %s', async (program, folder) => {
    const cwd = newProject()
    const [answer] = await answersOf(cwd, program, '/claims')
    expect(answer).toMatchObject({ amount: 12.5, urgent: false })
    expect(readFileSync(join(cwd, folder, `${answer.id}.pdf`)).equals(receipt)).toBe(true)
  })
})

it("passes the guide's own tests, which leave nothing behind", async () => {
  const cwd = newProject()
  const before = readdirSync(cwd)
  const { stdout } = await run(process.execPath, ['--test-reporter=tap', 'claims.test.mjs'], {
    cwd,
  })
  expect(stdout).toContain('# pass 2')
  expect(readdirSync(cwd)).toEqual(before)
})
