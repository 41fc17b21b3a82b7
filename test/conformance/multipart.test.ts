import { createHash } from 'node:crypto'
import { send } from '../support/client'
import { hosts } from '../support/frameworks'
import { byName, describeCases } from './cases'

const listParts =
  (lib) =>
  async ({ subject }) => {
    const parts = []
    for await (const part of lib.parts(subject)) {
      const bytes = await part.bytes()
      parts.push({
        name: part.field,
        filename: part.rawName ?? null,
        contentType: part.declaredType ?? null,
        size: bytes.length,
        sha256: createHash('sha256').update(bytes).digest('hex'),
      })
    }
    return { parts }
  }

for (const source of ['python-multipart', 'formidable']) {
  describeCases(`${source}/multipart.json`, (cases) => {
    it.each(hosts)('holds on $name', async ({ lib, serve }) => {
      const server = await serve([], listParts(lib))
      const results = await byName(cases, async ({ contentType: type, bodyBase64 }) => {
        const { status, body } = await send(server, {
          type,
          body: Buffer.from(bodyBase64, 'base64'),
        })
        return status === 400 ? { error: true } : body
      })
      expect(results).toEqual(await byName(cases, (each) => each.expect))
    })
  })
}
