import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { dependencies } from '../../package.json'
import { newFolder } from '../support/folders'
import { repoRoot, run } from '../support/tools'

it('bodycap/s3 loads without the AWS SDK, and s3() says what to install', async () => {
  const cwd = newFolder()
  cpSync(join(repoRoot, 'dist'), join(cwd, 'dist'), { recursive: true })
  for (const name of Object.keys(dependencies)) {
    const link = join(cwd, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(repoRoot, 'node_modules', name), link, 'junction')
  }
  const script = `
    const { s3 } = require('./dist/s3')
    try { s3({}) } catch (error) { console.log(error.message) }`
  const { stdout } = await run(process.execPath, ['-e', script], { cwd, env: {} })
  expect(stdout).toBe('s3() needs the AWS SDK. Install it: npm install @aws-sdk/client-s3\n')
})
