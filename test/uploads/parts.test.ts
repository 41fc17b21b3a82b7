import { once } from 'node:events'
import http from 'node:http'
import { PassThrough, Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { begin, eventually, send } from '../support/client'
import { FORM_DATA, field, file, formOf, pdf } from '../support/forms'
import { frameworks } from '../support/frameworks'

const LARGE = 300_000
const FORM = formOf(
  field('title', 'Zoë'),
  file('scan', 'dir/a.pdf', pdf(LARGE), 'text/plain'),
  field('last', 'z'),
)

describe.each(frameworks)('parts() on $name', ({ lib, serve }) => {
  /** A server that answers with what `visit` gave for each part. */
  const serveParts = (visit, options) =>
    serve([], async ({ subject }) => {
      const seen = []
      for await (const part of lib.parts(subject, options)) seen.push(await visit(part))
      return seen
    })

  it('describes each part, and gives its content', async () => {
    const server = await serveParts(async (part) => {
      const { field, name, rawName, type, declaredType } = part
      const content = name ? (await buffer(part)).equals(pdf(LARGE)) : await part.text()
      return { field, name, rawName, type, declaredType, content }
    })
    expect((await send(server, FORM)).body).toEqual([
      { field: 'title', content: 'Zoë' },
      {
        field: 'scan',
        name: 'a.pdf',
        rawName: 'dir/a.pdf',
        type: 'application/pdf',
        declaredType: 'text/plain',
        content: true,
      },
      { field: 'last', content: 'z' },
    ])
  })

  it('hands over a part before the body has ended', async () => {
    const fields = []
    const server = await serveParts((part) => fields.push(part.field))
    const { request, response } = begin(server, { type: FORM_DATA })
    request.write(FORM.body.subarray(0, 2000))
    await eventually(() => expect(fields).toEqual(['title', 'scan']))
    request.end(FORM.body.subarray(2000))
    expect((await response).body).toEqual([1, 2, 3])
  })

  it('skips a part that nothing reads, and fails a late read of it', async () => {
    const passed = []
    const server = await serveParts((part) => {
      passed.push(part)
      return part.field === 'last' ? part.text() : null
    })
    expect((await send(server, FORM)).body).toEqual([null, null, 'z'])
    for (const part of passed.slice(0, 2)) await expect(part.bytes()).rejects.toThrow()
  })

  it.each([
    ['bytes()', (part) => part.bytes()],
    ['a loop', (part) => part.toArray()],
    ['pipeline', (part) => pipeline(part, new PassThrough().resume())],
    ['pipe', (part) => new Promise((_end, fail) => part.on('error', fail).pipe(new PassThrough()))],
    [
      'events',
      (part) =>
        once(
          part.on('data', () => {}),
          'end',
        ),
    ],
    ['readable', (part) => once(part, 'readable')],
    ['resume', (part) => once(part.resume(), 'end')],
  ])('says why a skipped part cannot be read by %s, and no sooner', async (_, read) => {
    const passed = []
    const errors = []
    const server = await serveParts(
      (part) => void passed.push(part.on('error', (e) => errors.push(e))),
    )
    expect((await send(server, FORM)).status).toBe(200)
    expect([passed.length, errors]).toEqual([3, []])
    for (const part of passed) await expect(read(part)).rejects.toThrow(/skipped.*inside the loop/)
  })

  it('fails a part that is being read when the loop is left', async () => {
    const server = await serve([], async ({ subject }) => {
      let ended
      for await (const part of lib.parts(subject)) {
        if (part.field !== 'scan') continue
        ended = once(part.resume(), 'end').catch(({ message }) => message)
        break
      }
      return ended
    })
    const { request, response } = begin(server, { type: FORM.type })
    request.write(FORM.body.subarray(0, 2000))
    expect((await response).body).toMatch(/"scan" was skipped/)
  })

  it('goes on past a part whose pipe has failed', async () => {
    const server = await serveParts((part) => {
      const failing = new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) })
      part.pipe(failing.on('error', () => {}))
      return part.field
    })
    expect((await send(server, FORM)).body).toEqual(['title', 'scan', 'last'])
  })

  it('leaves the connection usable after a loop that stops early', async () => {
    const server = await serve([], async ({ subject }) => {
      for await (const part of lib.parts(subject)) return part.text()
    })
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
    const answers = await Promise.all([1, 2].map(() => send(server, { ...FORM, agent })))
    expect(answers.map(({ body }) => body)).toEqual(['Zoë', 'Zoë'])
    expect(server.sockets.size).toBe(1)
    agent.destroy()
  })

  it.each([
    ['read', (part) => part.bytes()],
    ['skipped', () => {}],
  ])('holds a file that is %s to the limit of its kind', async (_, visit) => {
    const server = await serveParts(visit, { limits: { 'file/pdf': LARGE - 1 } })
    expect((await send(server, FORM)).status).toBe(413)
    expect(server.errors).toMatchObject([{ limitName: 'file/pdf', field: 'scan' }])
  })

  it('never passes off a part that was cut short as whole', async () => {
    const whole = []
    const server = await serveParts(async (part) => {
      await part.bytes()
      whole.push(part.field)
    })
    const { status } = await send(server, { ...FORM, body: FORM.body.subarray(0, LARGE) })
    expect(status).toBe(400)
    expect(whole).not.toContain('scan')
  })

  it('refuses a body that is not multipart', async () => {
    const server = await serveParts(() => {})
    expect((await send(server, { type: 'application/json', body: '{}' })).status).toBe(415)
  })
})
