import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { repoRoot } from '../support/tools'
import { typeErrorsOf } from './tsc'

const inFolder = (folder) => readdirSync(join(repoRoot, folder)).map((name) => `${folder}/${name}`)
const pages = [
  'README.md',
  ...inFolder('docs').filter((page) => page.endsWith('.md')),
  ...inFolder('packages').map((folder) => `${folder}/README.md`),
].filter((page) => existsSync(join(repoRoot, page)))
const textOf = (page) => readFileSync(join(repoRoot, page), 'utf8')

/**
 * Each example as a module of its own, with its lines numbered as on its page. It is named for that
 * page, unless its first line gives the name by which others import it.
 */
function examplesOf(page) {
  const text = textOf(page)
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    const name = /^\/\/ (\S+\.mts)\n/.exec(code)?.[1] ?? `${page.replaceAll('/', '_')}.${line}.mts`
    return [name, `${'\n'.repeat(line)}${code}`]
  })
}

it('has examples that compile', async () => {
  // Here they find the packages that the tests use.
  const cache = join(__dirname, '..', 'node_modules', '.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'examples-'))
  const files = new Map(pages.flatMap(examplesOf))
  expect(files.size).toBeGreaterThan(0)
  files.set('app.d.ts', "declare const app: import('express').Express; declare module 'supertest'")
  const config = {
    extends: join(repoRoot, 'tsconfig.json'),
    compilerOptions: { experimentalDecorators: true },
    include: [],
    files: [...files.keys()],
  }
  files.set('tsconfig.json', JSON.stringify(config))
  for (const [name, code] of files) writeFileSync(join(folder, name), code)
  try {
    expect(await typeErrorsOf(folder)).toBe('')
  } finally {
    rmSync(folder, { recursive: true })
  }
}, 120_000)

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

it.each(pages)('%s has no broken links', (page) => {
  const prose = textOf(page).replace(/```.*?```|`[^`]*`/gs, '')
  const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link)
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(repoRoot, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken).toEqual([])
})

it('lists every page of the docs in the README', () => {
  const readme = textOf('README.md')
  expect(pages.filter((page) => page.startsWith('docs/') && !readme.includes(page))).toEqual([])
})
