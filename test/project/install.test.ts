import { copyFileSync, cpSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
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

async function compileAndRun(cwd, program) {
  copyFileSync(join(__dirname, 'consumer', `${program}.mts`), join(cwd, 'main.mts'))
  const compilerOptions = { strict: true, module: 'nodenext', types: ['node'], skipLibCheck: false }
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['main.mts'] }),
  )
  // Declaration files are checked for the sake of ours; faults in other people's do not count.
  const errors = (await typeErrorsOf(cwd)).split('\n')
  expect(errors.filter((line) => /^\S/.test(line) && !line.includes('/@types/'))).toEqual([])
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
