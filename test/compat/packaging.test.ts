// These run against the build.
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { newFolder } from '../support/folders'
import { repoRoot, run } from '../support/tools'

const testDir = join(repoRoot, 'test')

describe.each([
  ['body-parser', ['json', 'raw', 'text', 'urlencoded']],
  ['body-parser-1', ['json', 'raw', 'text', 'urlencoded']],
  ['multer', ['MulterError', 'diskStorage', 'memoryStorage']],
])('%s', (entry, names) => {
  it.each([
    ['bodycap', testDir],
    ['@bodycap/compat', join(repoRoot, 'packages', 'compat')],
  ])('of %s is the same by require, default import and named import', async (name, cwd) => {
    const script = `
      import { createRequire } from 'node:module'
      import byDefault, { ${names} } from '${name}/${entry}'
      const required = createRequire(import.meta.url)('${name}/${entry}')
      const same = Object.entries({ ${names} }).filter(([key, it]) => it && it === required[key])
      console.log(typeof required, byDefault === required, same.map(([key]) => key).join())`
    const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script], { cwd })
    expect(stdout.trim()).toBe(`function true ${names}`)
  })
})

it.each([
  ['bodycap', testDir],
  ['@bodycap/compat', join(repoRoot, 'packages', 'compat')],
])('%s has a path for each parser of body-parser', async (name, cwd) => {
  const script = `
    import { createRequire } from 'node:module'
    import all from '${name}/body-parser'
    for (const [key, parser] of Object.entries(all)) {
      const path = '${name}/body-parser/' + key
      const found = [createRequire(import.meta.url)(path), (await import(path)).default]
      if (found.every((it) => it === parser)) console.log(key)
    }`
  const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script], { cwd })
  expect(stdout).toBe('json\nraw\ntext\nurlencoded\n')
})

/** What the compiler says of the sample app, in a project that has just the `packages` given. */
async function compile({ packages, isSwitched }) {
  const folder = newFolder()
  const link = (name, from) => {
    const path = join(folder, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(realpathSync(join(from, 'node_modules', name)), path, 'junction')
  }
  link('@types/node', repoRoot)
  for (const name of ['@types/express', ...packages]) link(name, testDir)
  // A copy, since through a link its types would find the packages of this repository.
  for (const name of ['package.json', 'dist']) {
    cpSync(join(repoRoot, name), join(folder, 'node_modules/bodycap', name), { recursive: true })
  }
  const sources = { 'app.cts': 'app.ts', 'app.mts': 'app.ts', 'required.cts': 'required.ts' }
  for (const [name, source] of Object.entries(sources)) {
    const text = readFileSync(join(__dirname, 'app', source), 'utf8')
    const switched = text.replace(/'(body-parser|multer)'/g, "'bodycap/$1'")
    writeFileSync(join(folder, name), isSwitched ? switched : text)
  }
  const types = ['node', ...packages.map((name) => name.replace('@types/', ''))]
  const compilerOptions = { strict: true, noEmit: true, module: 'node20', types }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const manifest = require.resolve('typescript/package.json')
  const tsc = join(dirname(manifest), require(manifest).bin.tsc)
  const result = await run(process.execPath, [tsc, '-p', folder]).catch((error) => error)
  return { output: result.stdout + result.stderr, code: result.code ?? 0 }
}

const typings = ['@types/multer', '@types/body-parser']

it.each([
  ['before the switch', { packages: typings, isSwitched: false }],
  ['after it, with the types of the originals', { packages: typings, isSwitched: true }],
  ['after it, without them', { packages: [], isSwitched: true }],
])('a TypeScript app compiles %s', async (_, project) => {
  expect(await compile(project)).toEqual({ output: '', code: 0 })
})
