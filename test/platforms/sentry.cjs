// Prints the body that Sentry reports for each request. It patches Node, so it has its own process.
const Sentry = require('@sentry/node')

Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  sendDefaultPii: true,
  transport: () => ({ send: async () => ({}), flush: async () => true }),
  beforeSend: (event) => console.log(JSON.stringify(event.request?.data ?? null)) ?? null,
})

const { once } = require('node:events')
const { connect } = require('node:net')
const { setTimeout } = require('node:timers/promises')
const { json, multipart, peek } = require('bodycap')

const readers = {
  '/json': json(),
  '/peeked': [peek(), json()],
  '/drop-in': require('bodycap/body-parser').json(),
  '/multipart': multipart(),
}
const app = require('express')()
for (const [path, reader] of Object.entries(readers)) {
  app.post(path, reader, async (req, res) => {
    Sentry.captureMessage(`Request ${req.socket.remotePort}`)
    await Sentry.flush()
    res.end()
  })
}

const server = app.listen(0, '127.0.0.1', async () => {
  for (const { path, type, body, pause } of JSON.parse(process.argv[2])) {
    const head = `POST ${path} HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nContent-Length: ${body.length}\r\n\r\n`
    const socket = connect(server.address().port, '127.0.0.1')
    socket.write(pause ? head : head + body)
    if (pause) socket.write(await setTimeout(pause, body))
    await once(socket, 'data')
    socket.destroy()
  }
  server.close()
})
