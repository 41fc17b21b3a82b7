// The measured process. It serves one shape's route, and says what it has spent when asked.
import { readFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import * as forExpress from 'bodycap'
import * as forKoa from 'bodycap/koa'
import express, { type RequestHandler } from 'express'
import Koa, { type Middleware } from 'koa'
import { KiB, type Library, MiB, type Shape } from './shape'
import { SHAPES } from './shapes'

export interface Setup {
  id: string
  /** `peer` is the shape's peer on Express. */
  host: 'express' | 'koa' | 'peer'
  scale: number
}

export interface Spent {
  cpuSeconds: number
  /** How far the peak of the resident set rose, in bytes. */
  growth: number
}

const { id, host, scale, tempDir }: Setup & { tempDir: string } = JSON.parse(process.argv[2] ?? '')
const shape = SHAPES[id] as Shape

const size = scale * MiB
const raised = {
  limits: {
    json: size,
    msgpack: size,
    text: size,
    form: size,
    file: 25 * size,
    multipart: 100 * size,
    records: 100 * size,
  },
  counts: { fields: 10_000 * scale, files: 100 * scale },
}
const settings = { tempDir, ...(scale > 1 && raised) }

/** `records()` reads only as far as the handler's loop goes. */
async function drain(body: unknown): Promise<void> {
  if (Symbol.asyncIterator in Object(body)) for await (const _ of body as AsyncIterable<unknown>);
}

function onExpress(): RequestListener {
  const reader = host === 'peer' ? shape.peer?.reader() : shape.reader(forExpress)
  return express()
    .use(forExpress.configure(settings), reader as RequestHandler)
    .use((req, res) => drain(req.body).then(() => res.sendStatus(204)))
    .use(forExpress.problemDetails())
}

function onKoa(): RequestListener {
  return new Koa()
    .use(forKoa.problemDetails())
    .use(forKoa.configure(settings))
    .use(shape.reader(forKoa as unknown as Library) as Middleware)
    .use(async (ctx) => {
      await drain(Reflect.get(ctx.request, 'body'))
      ctx.status = 204
    })
    .callback()
}

/** On Linux, `maxRSS` starts at the size of the parent process. */
function peakRss(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * KiB
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * KiB
}

const app = host === 'koa' ? onKoa() : onExpress()
const server = createServer({ maxHeaderSize: 16 * KiB * (scale > 1 ? 2 * scale : 1) }, app)
server.listen(0, '127.0.0.1', () => {
  const idle = { cpu: process.cpuUsage(), rss: peakRss() }
  process.on('message', () => {
    const { user, system } = process.cpuUsage(idle.cpu)
    const spent: Spent = { cpuSeconds: (user + system) / 1e6, growth: peakRss() - idle.rss }
    process.send?.(spent)
  })
  process.send?.((server.address() as AddressInfo).port)
})
process.on('disconnect', () => process.exit())
