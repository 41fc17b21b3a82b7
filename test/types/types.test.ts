import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { typeErrorsOf } from '../project/tsc'
import { repoRoot } from '../support/tools'

/** Fixtures that must also hold with other imports: a new name, its source, and what changes. */
const VARIANTS = [
  ['express4.ts', 'express.ts', [["from 'express'", "from 'express4'"]]],
  [
    'of-koa.ts',
    'of.ts',
    [
      ["from 'bodycap'", "from 'bodycap/koa'"],
      ["{ Request as Subject } from 'express'", "{ Context as Subject } from 'koa'"],
    ],
  ],
]

it('infers the types that the fixtures expect, on Express 4 and 5 and on Koa', async () => {
  // Here they find the packages that the tests use.
  const cache = join(repoRoot, 'test', 'node_modules', '.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'types-'))
  try {
    cpSync(join(__dirname, 'fixtures'), folder, { recursive: true })
    for (const [name, source, changes] of VARIANTS) {
      let code = readFileSync(join(folder, source), 'utf8')
      for (const [from, to] of changes) {
        expect(code).toContain(from)
        code = code.replaceAll(from, to)
      }
      writeFileSync(join(folder, name), code)
    }
    const config = { extends: join(repoRoot, 'tsconfig.json'), include: ['*.ts'], exclude: [] }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    expect(await typeErrorsOf(folder)).toBe('')
  } finally {
    rmSync(folder, { recursive: true })
  }
}, 120_000)
