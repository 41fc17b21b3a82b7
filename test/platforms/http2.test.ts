import { once } from 'node:events'
import http2 from 'node:http2'
import { json } from 'node:stream/consumers'
import { echoForm } from '../clients/echo'
import { eventually } from '../support/client'
import { field, file, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'

const { NGHTTP2_CANCEL, NGHTTP2_INTERNAL_ERROR } = http2.constants

// Express does not run on node:http2.
describe.each(frameworks.filter(({ isKoa }) => isKoa))('HTTP/2 on $name', ({ lib, serve }) => {
  async function open(type, options) {
    const readers = [lib.json(options), lib.text(options), lib.multipart(options)]
    const server = await serve(readers, echoForm, { createServer: http2.createServer })
    const session = http2.connect(server.url).on('error', () => {})
    const hangUp = new AbortController()
    const headers = { ':method': 'POST', 'content-type': type }
    const stream = session.request(headers, { signal: hangUp.signal }).on('error', () => {})
    return { server, session, stream, hangUp }
  }

  async function post({ type, body }, options) {
    const { stream } = await open(type, options)
    const [headers] = await once(stream.end(body), 'response')
    return { status: headers[':status'], body: await json(stream) }
  }

  it('counts the bytes of a body with no length', async () => {
    const request = { type: 'application/json', body: '["ö"]' }
    expect((await post(request, { limit: 6 })).body.fields).toEqual(['ö'])
    expect((await post(request, { limit: 5 })).status).toBe(413)
  })

  it('takes an empty stream for no body', async () => {
    expect((await post({ type: 'application/json' })).body).toEqual({ files: [] })
  })

  it('reads an upload that is larger than the flow window', async () => {
    const { body } = await post(formOf(field('a', 'ö'), file('f', 'a', 'x'.repeat(200_000))))
    expect(body).toMatchObject({ fields: { a: 'ö' }, files: [{ hex: '78'.repeat(200_000) }] })
  })

  it.each([
    [`a reset with code ${NGHTTP2_CANCEL}`, ({ hangUp }) => hangUp.abort()],
    [`a reset with code ${NGHTTP2_INTERNAL_ERROR}`, ({ stream }) => stream.destroy(new Error('x'))],
    ['a reset with no error code', ({ stream }) => stream.destroy()],
    ['a lost session', ({ session }) => session.destroy()],
  ])('does not run the handler after %s', async (_, cutOff) => {
    const onProgress = jest.fn()
    const call = await open('text/plain', { onProgress })
    call.stream.write('the first half')
    await eventually(() => expect(onProgress).toHaveBeenCalled())
    cutOff(call)
    await eventually(() => expect(call.server.errors).toMatchObject([{ type: 'request.aborted' }]))
    expect(call.server.calls).toBe(0)
  })
})
