import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { repoRoot, run } from '../support/tools'

/** A package imports only from those before it. */
const LAYERS =
  'limits errors text core schema fields peek body files multipart form koa web s3 tus openapi compat'.split(
    ' ',
  )

const folderOf = (name) => join(repoRoot, 'packages', name)
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The packages whose code or types the built files of a package load. */
function importsOf(name) {
  const dist = join(folderOf(name), 'dist')
  const specifiers = readdirSync(dist, { recursive: true })
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join(dist, file), 'utf8').matchAll(
        /(?:^(?:import|export) .* from |require\(|import\()['"]([^'"]+)['"]/gm,
      ),
    ])
    .map(([, specifier]) => specifier)
  expect(specifiers.filter((each) => /^\.\.\/.*\/src\//.test(each))).toEqual([])
  const external = specifiers.filter((each) => !each.startsWith('.') && !isBuiltin(each))
  return new Set(external.map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)[0]))
}

describe.each(LAYERS)('@bodycap/%s', (name) => {
  const { dependencies = {}, peerDependencies = {} } = manifestOf(folderOf(name))

  it('depends only on the layers before it', () => {
    const own = Object.keys(dependencies).filter((each) => each.startsWith('@bodycap/'))
    const allowed = LAYERS.slice(0, LAYERS.indexOf(name)).map((each) => `@bodycap/${each}`)
    expect(allowed).toEqual(expect.arrayContaining(own))
  })

  it('declares just what it imports', () => {
    // The types of these come from the app's own framework.
    const imported = [...importsOf(name)].filter((each) => !['express', 'koa'].includes(each))
    expect(imported.sort()).toEqual(Object.keys({ ...dependencies, ...peerDependencies }).sort())
  })
})

it('gives the root package the dependencies of all the others', () => {
  const all = LAYERS.flatMap((name) => Object.entries(manifestOf(folderOf(name)).dependencies))
  const external = all.filter(([name]) => !name.startsWith('@bodycap/'))
  expect(manifestOf(repoRoot).dependencies).toEqual(Object.fromEntries(external))
})

it.each(['.', ...LAYERS.map((name) => `packages/${name}`)])('publint passes %s', async (folder) => {
  const publint = join(__dirname, '..', 'node_modules', 'publint', 'src', 'cli.js')
  const args = [publint, 'run', join(repoRoot, folder), '--strict', '--pack', 'npm']
  const { stdout } = await run(process.execPath, args)
  expect(stdout).toMatch(/All good/)
})

it('exports the same names for Express and for Koa', () => {
  const names = (entry) => Object.keys(require(entry)).sort()
  expect(names('bodycap/koa')).toEqual([...names('bodycap'), 'adapt'].sort())
})

it('exports all for a fetch Request that needs no middleware chain', () => {
  const chained = /^(configure|deferContinue|limits|params|problemDetails|query|when)$/
  const shared = Object.keys(require('bodycap')).filter((name) => !chained.test(name))
  expect(Object.keys(require('bodycap/web')).sort()).toEqual([...shared, 'withBody'].sort())
})
