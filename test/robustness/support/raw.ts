import net from 'node:net'
import { eventually } from '../../support/client'
import { FORM_DATA, file, formOf } from '../../support/forms'

export const OCTETS = 'application/octet-stream'
export const KiB = 1024
export const MiB = 1024 * KiB

export function head(headers, path = '/') {
  const lines = Object.entries({ Host: 'localhost', 'Content-Type': OCTETS, ...headers })
  return `POST ${path} HTTP/1.1\r\n${lines.map((line) => `${line.join(': ')}\r\n`).join('')}\r\n`
}

/** A bare connection, which unlike Node's client never closes because of an answer. */
export function connect(server) {
  const socket = net.connect({ port: server.port, host: '127.0.0.1', allowHalfOpen: true })
  const connection = {
    socket,
    text: '',
    write: (...pieces) => {
      for (const piece of pieces) socket.write(piece)
      return connection
    },
    statuses: () => [...connection.text.matchAll(/HTTP\/1\.1 (\d+)/g)].map(([, code]) => +code),
    expect: (...statuses) => eventually(() => expect(connection.statuses()).toEqual(statuses)),
  }
  socket.on('error', () => {}).unref()
  socket.on('data', (chunk) => {
    connection.text += chunk
  })
  return connection
}

export const expectNoConnections = (server) => eventually(() => expect(server.sockets.size).toBe(0))

/** A form with one file in the field `f`. Past 64 KiB, that needs the disk. */
export const formWith = (content) => formOf(file('f', 'a.bin', content))

export const wholeUpload = (size) => {
  const { body } = formWith(Buffer.alloc(size, 1))
  return [head({ 'Content-Type': FORM_DATA, 'Content-Length': body.length }), body]
}

/** Sends one whole file and the start of a second, both large enough for the disk. */
export function startUpload(server) {
  const part = file('f', 'a.bin', Buffer.alloc(200 * KiB, 1))
  const { body } = formOf(part, part)
  const headers = head({ 'Content-Type': FORM_DATA, 'Content-Length': body.length })
  const connection = connect(server).write(headers, body.subarray(0, 350 * KiB))
  return Object.assign(connection, { finish: () => connection.write(body.subarray(350 * KiB)) })
}

/** A promise that the test settles. */
export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return Object.assign(opened, { open })
}
