import { setImmediate } from 'node:timers/promises'
import { eventually, send } from '../support/client'
import { file, formOf, pdf } from '../support/forms'
import { hosts, muteConsoleErrors } from '../support/frameworks'

muteConsoleErrors()

const SIZE = 300_000
const FORM = formOf(file('f', 'a.pdf', pdf(SIZE)))

/** A slow store that logs each run of calls, and any call that came while it was busy. */
function loggingStore(failingCall) {
  const log = []
  const chunks = []
  let isBusy = false
  const slowly = async (call, result) => {
    if (isBusy) log.push('overlap')
    if (log.at(-1) !== call || call !== 'write') log.push(call)
    isBusy = true
    await setImmediate()
    isBusy = false
    if (call === failingCall) throw new Error(`${call} broke`)
    return result
  }
  const store = {
    open(_file, context) {
      store.context = context
      return slowly('open', {
        write: (chunk) => slowly('write', void chunks.push(chunk)),
        finish: ({ name, size }) => slowly('finish', `${name}: ${size}`),
        release: () => slowly('release'),
      })
    },
  }
  return { store, log, chunks }
}

describe.each(hosts)("a store of the app's own on $name", ({ lib, serve }) => {
  it.each([
    ['multipart', FORM, (request) => request.files.f[0]],
    ['tempFile', { body: pdf(SIZE) }, (request) => request.body],
  ])('gets one call at a time from %s(), and is released last', async (reader, body, fileOf) => {
    const { store, log, chunks } = loggingStore()
    const server = await serve(lib[reader]({ store }), ({ request, subject }) => {
      log.push('handler')
      return [fileOf(request), store.context.req === subject]
    })
    expect((await send(server, body)).body).toEqual([expect.stringMatching(/pdf: 300000$/), true])
    await eventually(() => expect(log).toEqual(['open', 'write', 'finish', 'handler', 'release']))
    expect(Buffer.concat(chunks).equals(pdf(SIZE))).toBe(true)
    expect(store.context.signal.aborted).toBe(false)
  })

  it.each([
    ['open', ['open']],
    ['write', ['open', 'write', 'release']],
    ['finish', ['open', 'write', 'finish', 'release']],
  ])('turns a failed %s into one 500', async (call, calls) => {
    const { store, log } = loggingStore(call)
    const server = await serve(lib.multipart({ store }))
    expect([(await send(server, FORM)).status, server.calls]).toEqual([500, 0])
    const cause = { message: `${call} broke` }
    expect(server.errors).toMatchObject([{ type: 'storage.failed', cause }])
    await eventually(() => expect(log).toEqual(calls))
  })

  it('is signalled and released when the request is refused', async () => {
    const { store, log } = loggingStore()
    const server = await serve(lib.multipart({ store, limits: { file: SIZE - 1 } }))
    expect((await send(server, FORM)).status).toBe(413)
    await eventually(() => expect(log).toEqual(['open', 'write', 'release']))
    expect(store.context.signal.reason).toBe(server.errors[0])
  })

  it('turns a failed release into a warning', async () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const server = await serve(lib.multipart({ store: loggingStore('release').store }))
    expect((await send(server, FORM)).status).toBe(200)
    const cause = { message: 'release broke' }
    await eventually(() => expect(warn.mock.calls).toMatchObject([[{ cause }]]))
  })
})
