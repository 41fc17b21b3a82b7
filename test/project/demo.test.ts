import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { expectValid } from '../support/openapi'
import { describeIf, isInstalled, repoRoot, run } from '../support/tools'

async function sha256Of(path) {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk)
  return hash.digest('hex')
}

describeIf(isInstalled('curl'), 'curl')('the demo', () => {
  let demo
  let tempDir
  let printed = ''

  beforeAll(async () => {
    tempDir = newFolder()
    const env = { ...process.env, PORT: '0', BODYCAP_TEMP_DIR: tempDir }
    const main = join(repoRoot, 'packages', 'demo', 'dist', 'main.js')
    demo = spawn(process.execPath, [main], { cwd: newFolder(), env })
    demo.stdout.on('data', (text) => {
      printed += text
    })
    await eventually(() => expect(printed).toContain('413'))
  })

  afterAll(async () => {
    demo.kill()
    await once(demo, 'exit')
  })

  it('answers each curl line that it prints', async () => {
    const answers = []
    for (const line of printed.match(/^ {2}.*curl .*/gm)) {
      answers.push(JSON.parse((await run('sh', ['-c', line])).stdout))
    }
    expect(answers).toMatchObject([
      { received: { hello: 'world' } },
      { fields: { title: 'Greeting' }, saved: [{ name: 'hello.txt', size: 6 }] },
      { guessed: 'JSON', value: [1, 2, 3] },
      { guessed: 'text', value: 'just words' },
      { status: 413, limitName: 'json', limit: 1024 },
    ])
    expect(readFileSync(answers[1].saved[0].path, 'utf8')).toBe('Hello\n')
  })

  it('serves its own OpenAPI document', async () => {
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed)
    const { paths } = await expectValid(await (await fetch(`${url}/openapi.json`)).json())
    const { encoding } = paths['/'].post.requestBody.content['multipart/form-data']
    expect(encoding.receipt.contentType).toBe('application/pdf, image/png, image/jpeg')
  })

  it('takes 1 GiB from curl -F with the right hash, and leaves no temp file', async () => {
    const source = join(newFolder(), 'large.bin')
    writeFileSync(source, 'The rest is a hole, which needs no disk.')
    truncateSync(source, 2 ** 30)
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed)

    const { stdout } = await run('curl', ['-sS', `${url}/upload`, '-F', `file=@${source}`])
    const [saved] = JSON.parse(stdout).saved
    const hash = await sha256Of(source)
    expect([saved.size, saved.sha256, await sha256Of(saved.path)]).toEqual([2 ** 30, hash, hash])
    await expectEmptied(tempDir)
  }, 300_000)
})
