import { writeFileSync } from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import bodyParser from 'body-parser'
import multer from 'multer'
import { newFolder } from '../support/folders'
import { frameworks } from '../support/frameworks'
import { describeIf, isInstalled, run } from '../support/tools'
import { connect, expectNoConnections, formWith, gate, head, MiB, OCTETS } from './support/raw'

const withCurl = describeIf(isInstalled('curl'), 'curl')

describe.each(frameworks)('deferContinue on $name', ({ lib, serve, step, connect: adapt }) => {
  const createServer = (listener) => lib.deferContinue(http.createServer(listener))
  const serveWith = (middleware, options) =>
    serve(middleware, () => 'ok', { createServer, ...options })
  const ask = (server, length, type = OCTETS) =>
    connect(server).write(
      head({ Expect: '100-continue', 'Content-Length': length, 'Content-Type': type }),
    )

  it.each([true, false])(
    'asks for no refused body (problemDetails: %s)',
    async (problemDetails) => {
      const slowErrors = step(({ subject }) =>
        lib.read(subject, lib.raw({ limit: 1 })).catch(async (error) => {
          await sleep(20)
          throw error
        }),
      )
      const server = await serveWith(slowErrors, { problemDetails })
      const client = ask(server, 2)
      await client.expect(413)
      client.socket.end()
      await expectNoConnections(server)
    },
  )

  it('asks for no body that nothing reads', async () => {
    await ask(await serveWith(lib.json()), 2).expect(200)
  })

  it('asks only once the reader is reached', async () => {
    const auth = gate()
    const client = ask(await serveWith([step(() => auth), lib.raw()]), 2)
    await sleep(30)
    expect(client.text).toBe('')
    auth.open()
    await client.expect(100)
    await client.write('ab').expect(100, 200)
  })

  const secondTry = async ({ subject }) => {
    await lib.read(subject, lib.raw({ limit: 1 })).catch(() => sleep(20))
    await lib.read(subject, lib.raw())
  }

  it.each([
    ['a peek', () => [lib.peek(), lib.raw()]],
    ['a second reader after a refusal', () => step(secondTry)],
    ['body-parser', () => adapt(bodyParser.raw())],
    ['multer', () => adapt(multer().any()), formWith('abc')],
    ['a loop over req', () => step(({ req }) => req.toArray())],
  ])('asks once for %s', async (_, middleware, { type, body = 'ab' } = {}) => {
    const client = ask(await serveWith(middleware()), body.length, type)
    await client.expect(100)
    await client.write(body).expect(100, 200)
  })

  withCurl('with curl', () => {
    it.each([
      [MiB, /^413 0$/],
      [4 * MiB, /^200 209\d{4}$/],
    ])('uploads 2 MiB or nothing under a limit of %d', async (limit, expected) => {
      const folder = newFolder()
      writeFileSync(join(folder, 'a.bin'), Buffer.alloc(2 * MiB))
      const { url } = await serveWith(lib.multipart({ limit }))
      const quiet = ['-s', '-o', 'answer', '--noproxy', '*', '--expect100-timeout', '20']
      const args = [...quiet, '-w', '%{http_code} %{size_upload}', '-F', 'f=@a.bin', url]
      expect((await run('curl', args, { cwd: folder })).stdout).toMatch(expected)
    })
  })
})
