// Compiles each package into its own `dist`, and all of them into the root `dist`, where `bodycap`
// stands alone. There the code is joined into a few files, as each file adds to an app's start-up.
// Private packages are built when named: `node build.mjs demo bench`.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

const root = fileURLToPath(new URL('../..', import.meta.url))
const packageDir = (name) => path.join(root, 'packages', name)
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

function isPublished(name) {
  const manifest = path.join(packageDir(name), 'package.json')
  return fs.existsSync(manifest) && !readJson(manifest).private
}

function filesIn(dir) {
  if (!fs.existsSync(dir)) return []
  return fs
    .readdirSync(dir, { recursive: true })
    .filter((file) => fs.statSync(path.join(dir, file)).isFile())
}

/** Gives each package's output as a map from file name to text. */
function compile(names) {
  const staging = fs.mkdtempSync(path.join(root, 'node_modules', '.build-'))
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      sourceMap: true,
      inlineSources: true,
      rootDir: '../../packages',
      outDir: '.',
    },
    include: names.map((name) => `../../packages/${name}/src`),
    exclude: ['../../packages/**/*.test.ts'],
  }
  const outputOf = (name) => {
    const dir = path.join(staging, name, 'src')
    // A source map names its source from the staging folder, and has to from `dist`.
    const fromDist = (text) => text.replace(`../../../packages/${name}/src/`, 'src/')
    return new Map(
      filesIn(dir).map((file) => [file, fromDist(fs.readFileSync(path.join(dir, file), 'utf8'))]),
    )
  }
  try {
    fs.writeFileSync(path.join(staging, 'tsconfig.json'), JSON.stringify(config))
    const typescript = createRequire(import.meta.url).resolve('typescript/package.json')
    const tsc = path.resolve(typescript, '..', readJson(typescript).bin.tsc)
    execFileSync(process.execPath, [tsc, '--project', staging], { stdio: ['ignore', 2, 2] })
    return new Map(names.map((name) => [name, outputOf(name)]))
  } finally {
    fs.rmSync(staging, { recursive: true })
  }
}

const ADD_ONS = /packages.(?:koa|web|s3|tus|openapi|compat).src/
const isOfMainEntry = (id) => !ADD_ONS.test(id)

/** The code of the root package's entries, with what several of them need in shared files. */
async function bundle() {
  const entries = Object.values(readJson(path.join(root, 'package.json')).exports)
    .map((entry) => /^\.\/dist\/(\w+)\/(.+)\.js$/.exec(entry.default))
    .filter((match) => match !== null)
    .map(([, name, file]) => [`${name}/${file}`, `./packages/${name}/src/${file}.ts`])
  const { output } = await build({
    cwd: root,
    input: Object.fromEntries(entries),
    external: (id) => !id.startsWith('.') && !id.startsWith('@bodycap/') && !path.isAbsolute(id),
    platform: 'node',
    tsconfig: 'tsconfig.json',
    write: false,
    output: {
      format: 'cjs',
      strict: true,
      esModule: true,
      keepNames: true,
      sourcemap: true,
      comments: false,
      minify: {
        compress: false,
        mangle: false,
        codegen: { removeWhitespace: false, asciiOnly: true },
      },
      chunkFileNames: 'shared/[name].js',
      codeSplitting: { groups: [{ name: 'readers', minShareCount: 2, test: isOfMainEntry }] },
    },
  })
  return output.map((file) => [path.normalize(file.fileName), file.code ?? file.source])
}

/** Touches only what changed, so that a build does not disturb a process that is loading `dir`. */
function mirror(dir, files) {
  for (const file of filesIn(dir)) if (!files.has(file)) fs.rmSync(path.join(dir, file))
  for (const [file, text] of files) {
    const target = path.join(dir, file)
    if (fs.existsSync(target) && fs.readFileSync(target, 'utf8') === text) continue
    fs.mkdirSync(path.dirname(target), { recursive: true })
    fs.writeFileSync(target, text)
  }
}

function withRelativeImports(file, text) {
  const up = '../'.repeat(file.split(path.sep).length)
  return text.replace(
    /(?<=from |require\(|import\()(['"])@bodycap\/(\w+)(?:\/(\w+))?\1/g,
    (_, quote, name, entry = 'index') => `${quote}${up}${name}/${entry}.js${quote}`,
  )
}

const published = fs.readdirSync(path.join(root, 'packages')).filter(isPublished)
const bundled = [...published, 'bodycap']
const requested = process.argv.slice(2)
const output = compile([...bundled, ...requested])

for (const name of [...published, ...requested]) {
  mirror(path.join(packageDir(name), 'dist'), output.get(name))
}
const types = bundled.flatMap((name) =>
  [...output.get(name)]
    .filter(([file]) => file.endsWith('.d.ts'))
    .map(([file, text]) => [path.join(name, file), withRelativeImports(file, text)]),
)
mirror(path.join(root, 'dist'), new Map([...types, ...(await bundle())]))
