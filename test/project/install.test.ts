import { copyFileSync, cpSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { newFolder } from '../support/folders'
import { describeIf, isInstalled, repoRoot, run } from '../support/tools'
import { typeErrorsOf } from './tsc'

jest.setTimeout(600_000)

// A user's shell has none of the settings that the package manager gave this test run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig))|pnpm_|NODE_PATH|INIT_CWD)/.test(name),
  ),
)

function pnpm(args, cwd) {
  const running = process.env.npm_execpath ?? ''
  if (!basename(running).startsWith('pnpm')) return run('npx', ['-y', 'pnpm@10', ...args], { cwd })
  return run(process.execPath, [running, ...args], { cwd })
}

async function pack(...folders) {
  const destination = newFolder()
  for (const folder of folders) {
    await pnpm(['pack', '--pack-destination', destination], join(repoRoot, folder))
  }
  return readdirSync(destination).map((name) => join(destination, name))
}

/** A new project outside the checkout, with `specs` installed by npm. */
async function newProject(specs) {
  const cwd = newFolder()
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  await run('npm', ['install', ...flags, '@types/node@20', ...specs], { cwd, env })
  return cwd
}

/** Declaration files are checked for the sake of ours; faults in other people's do not count. */
const ourErrors = (output) =>
  output.split('\n').filter((line) => /^\S/.test(line) && !line.includes('/@types/'))

async function compileAndRun(cwd, program) {
  copyFileSync(join(__dirname, 'consumer', `${program}.mts`), join(cwd, 'main.mts'))
  const compilerOptions = { strict: true, module: 'nodenext', types: ['node'], skipLibCheck: false }
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['main.mts'] }),
  )
  expect(ourErrors(await typeErrorsOf(cwd))).toEqual([])
  return (await run(process.execPath, ['main.mjs'], { cwd, env })).stdout
}

const FRAMEWORKS = ['express@5', '@types/express@5', '@types/koa@3']
const ALL_IN_ONE_OUTPUT = '2\nentity.too.large\n"hello"\n'

describe('the tarball of the root package', () => {
  let project
  beforeAll(async () => {
    project = await newProject([...(await pack('.')), ...FRAMEWORKS])
  })

  it('gives a working, typed install', async () => {
    expect(await compileAndRun(project, 'all-in-one')).toBe(ALL_IN_ONE_OUTPUT)
  })

  it('has types that TypeScript 5.7, the oldest supported, takes', async () => {
    const entries = Object.keys(require('../../package.json').exports)
      .filter((entry) => !/s3|package/.test(entry))
      .map((entry) => `import 'bodycap${entry.slice(1)}'`)
    writeFileSync(join(project, 'entries.mts'), entries.join('\n'))
    copyFileSync(join(__dirname, 'consumer', 'all-in-one.mts'), join(project, 'old.mts'))
    const flags = '--strict --noEmit --module nodenext --types node entries.mts old.mts'.split(' ')
    const tsc = require.resolve('typescript5/bin/tsc')
    const { stdout } = await run(process.execPath, [tsc, ...flags], { cwd: project }).catch(
      (error) => error,
    )
    expect(ourErrors(stdout)).toEqual([])
  })

  it('works in a bundle, with what it loads on first need', async () => {
    const outfile = join(newFolder(), 'bundle.cjs')
    copyFileSync(join(__dirname, 'consumer', 'bundled.cjs'), join(project, 'bundled.cjs'))
    const entryPoints = [join(project, 'bundled.cjs')]
    const { warnings } = await build({ entryPoints, outfile, bundle: true, platform: 'node' })
    expect(warnings).toEqual([])
    const { stdout } = await run(process.execPath, [outfile], { env })
    expect(stdout).toBe('"gif"\n7\n"あ"\n')
  })

  it('has source maps', async () => {
    const args = ['--enable-source-maps', '-e', "require('bodycap').limits({ json: 'much' })"]
    const { stderr } = await run(process.execPath, args, { cwd: project }).catch((error) => error)
    expect(stderr).toMatch(/at parseSize \(.*limits.src.size\.ts:\d+/)
  })

  it("loads under a user's default jest", async () => {
    copyFileSync(join(__dirname, 'consumer', 'under-jest.cjs'), join(project, 'load.test.js'))
    const jest = join(repoRoot, 'node_modules', 'jest', 'bin', 'jest.js')
    const { stderr } = await run(process.execPath, [jest], { cwd: project, env })
    expect(stderr).toMatch(/1 passed/)
  })
})

describeIf(isInstalled('git'), 'git')('the git URL', () => {
  it('gives a working, typed install', async () => {
    // A repository of the files as they are now, committed or not.
    const cwd = newFolder()
    const isSource = (path) => !/^(node_modules|dist|uploads|\.git)$/.test(basename(path))
    cpSync(repoRoot, cwd, { recursive: true, filter: isSource })
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
    await run('git', ['init'], { cwd })
    await run('git', ['add', '.'], { cwd })
    await run('git', [...author, 'commit', '--no-gpg-sign', '-m', 'Snapshot'], { cwd })

    const project = await newProject([`git+${pathToFileURL(cwd)}`, ...FRAMEWORKS])
    expect(await compileAndRun(project, 'all-in-one')).toBe(ALL_IN_ONE_OUTPUT)
  })
})

describe('the tarballs of @bodycap/body and what it needs', () => {
  it('give a working, typed install', async () => {
    const folders = ['limits', 'errors', 'text', 'core', 'schema', 'fields', 'body'].map(
      (name) => `packages/${name}`,
    )
    const project = await newProject(await pack(...folders))
    expect(await compileAndRun(project, 'body-only')).toBe('2\n')
    expect(readdirSync(join(project, 'node_modules'))).not.toContain('@fastify')
  })
})
