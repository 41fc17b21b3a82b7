import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { newFolder } from '../support/folders'
import { repoRoot, run } from '../support/tools'

it('loads without its peers, and then says what to install', async () => {
  const cwd = newFolder()
  cpSync(join(repoRoot, 'dist'), join(cwd, 'dist'), { recursive: true })
  for (const name of Object.keys(require('../../package.json').dependencies)) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true })
    symlinkSync(join(repoRoot, 'node_modules', name), join(cwd, 'node_modules', name))
  }
  const script = `
    const { resumable } = require('./dist/tus')
    try { resumable({ path: '/u', dir: 'u', owner: String }) } catch (e) { console.log(e.message) }`
  const env = { ...process.env, NODE_PATH: '' }
  const { stdout } = await run(process.execPath, ['-e', script], { cwd, env })
  expect(stdout).toMatch(/needs @tus\/server.*npm install @tus\/server @tus\/file-store/)
})
