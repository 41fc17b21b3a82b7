import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { resolve } from 'node:path'
import { deferContinue } from 'bodycap'
import { createApp } from './app'

const HOST = '127.0.0.1'
const DEFAULT_PORT = 3000

const app = createApp(resolve('uploads'))
const server = deferContinue(createServer(app))

server.on('listening', () => {
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}`
  console.log(`The bodycap demo is listening on ${url}

Try a typed form with uploads in your browser:
  ${url}/

Send a large file that you can pause, and that survives a lost connection:
  ${url}/resumable

Post JSON:
  curl ${url}/json -H 'Content-Type: application/json' -d '{"hello":"world"}'

Upload a file, which is persisted under ./uploads:
  echo 'Hello' | curl ${url}/upload -F title=Greeting -F 'file=@-;filename=hello.txt'

Let a peek at the first bytes choose the route:
  curl ${url}/guess -d '[1, 2, 3]'
  curl ${url}/guess -d 'just words'

Go over the demo's 1 KiB limit on JSON, and get a 413:
  printf '"%2000s"' | curl ${url}/json -H 'Content-Type: application/json' --data-binary @-
`)
})

server.once('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error
  server.listen(0, HOST)
})

server.listen(Number(process.env.PORT ?? DEFAULT_PORT), HOST)
