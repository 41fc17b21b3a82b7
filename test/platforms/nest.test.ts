import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from '@swc/core'
import { TempFile, tempFile, Uri, Uuid } from 'bodycap'
import { instanceToPlain, plainToInstance } from 'class-transformer'
import { startChild } from '../robustness/support/child'
import { send } from '../support/client'
import { newFolder } from '../support/folders'
import { field, file, formOf, pdf, png } from '../support/forms'
import { repoRoot } from '../support/tools'

function start(source, folder) {
  const { code } = transformSync(source, {
    jsc: {
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
      target: 'es2022',
    },
    module: { type: 'commonjs' },
  })
  return startChild({ code, folder }, [], '../../platforms/nest-app.cjs')
}

const caseId = randomUUID()
const post = (server, path, scan) =>
  send(server, { path, ...formOf(field('caseId', caseId), file('scan', 'scan', scan)) })

it('runs the recipe for a Nest controller', async () => {
  const page = readFileSync(join(repoRoot, 'docs', 'recipes.md'), 'utf8')
  const [, source] = /^## .*?Nest controller\n.*?^```ts\n(.*?)^```/ms.exec(page)
  const folder = newFolder()
  const server = await start(source, folder)
  const scan = pdf(100_000)
  expect(await post(server, '/claims', scan)).toMatchObject({
    status: 201,
    body: { size: 100_000 },
  })
  expect(readFileSync(join(folder, `${caseId}.pdf`)).equals(scan)).toBe(true)
  expect((await post(server, '/claims', png())).body).toMatchObject({
    status: 422,
    issues: [{ field: 'scan' }],
  })
  expect((await post(server, '/claims', pdf(5e6 + 1))).status).toBe(413)
  expect((await post(server, '/other', scan)).body).toMatchObject({ statusCode: 404 })
})

const WITH_PIPES = `
  import * as nest from '@nestjs/common'
  import { form, multipart, TempFile } from 'bodycap'
  import { IsInstance, IsUUID } from 'class-validator'
  import { z } from 'zod'

  class Dto {
    @IsUUID() caseId: string
    @IsInstance(TempFile) scan: TempFile
  }
  const smallPdfs = new nest.ParseFilePipeBuilder()
    .addMaxSizeValidator({ maxSize: 200_000 })
    .addFileTypeValidator({ fileType: 'application/pdf', skipMagicNumbersValidation: true })
    .build()

  @nest.Controller()
  class Routes {
    @nest.Post('dto') async dto(@nest.Body() { scan }: Dto) {
      await scan.persist(folder + '/' + scan.size)
      return scan
    }
    @nest.Post('one') one(@nest.Body('scan', smallPdfs) scan) {
      return scan
    }
    @nest.Post('all') all(@nest.UploadedFiles(smallPdfs) files) {
      return files.scan[0]
    }
  }

  @nest.Module({ controllers: [Routes] })
  export class Root {
    configure(consumer) {
      consumer.apply(form(z.object({ caseId: z.string(), scan: z.file() }))).forRoutes('dto', 'one')
      consumer.apply(multipart()).forRoutes('all')
    }
  }`

it("passes a file through Nest's pipes", async () => {
  const folder = newFolder()
  const server = await start(WITH_PIPES, folder)
  for (const size of [100, 100_000]) {
    for (const path of ['/dto', '/one', '/all']) {
      const { body } = await post(server, path, pdf(size))
      expect(body).toMatchObject({ name: 'scan', type: 'application/pdf', size })
    }
    expect(readFileSync(join(folder, String(size))).equals(pdf(size))).toBe(true)
  }
  for (const path of ['/one', '/all']) {
    expect((await post(server, path, png())).body.message).toContain('type is image/png')
    expect((await post(server, path, pdf(200_000))).body.message).toContain('size is 200000')
  }
})

it("makes class-transformer's copy of a TempFile the same file", async () => {
  const original = tempFile.from('abc', { name: 'a.txt' })
  const [copy] = plainToInstance(class {}, { files: [original] }).files
  const [again] = plainToInstance(class {}, { files: [copy] }).files
  for (const each of [copy, again]) {
    expect(each).toBeInstanceOf(TempFile)
    expect(each.toJSON()).toEqual(original.toJSON())
    const readings = [each, each.slice(1), new Blob([each])].map((blob) => blob.text())
    expect(await Promise.all(readings)).toEqual(['abc', 'bc', 'abc'])
  }
  expect(() => instanceToPlain({ original })).not.toThrow()
  await copy.discard()
  await expect(original.text()).rejects.toThrow('was deleted')
})

it.each([
  Uuid.NAMESPACE_DNS,
  ...['https://u@[::1]:8/a?b#c', 'file:///a', 'mailto:a@b', 'host:80', '//h', '/a?', '*'].map(
    Uri.parse,
  ),
])('lets class-transformer copy %s', (value) => {
  const copy = plainToInstance(class {}, { value }).value
  expect(copy).toStrictEqual(value)
  expect(JSON.stringify(copy)).toBe(JSON.stringify(value))
})
