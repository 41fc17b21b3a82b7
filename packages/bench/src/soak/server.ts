// The server under load: Express and Koa in one process, with one budget and one temp folder.
import { createHash } from 'node:crypto'
import { subscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import * as forExpress from 'bodycap'
import * as forKoa from 'bodycap/koa'
import express from 'express'
import Koa from 'koa'
import { LIMITS, TIMEOUTS } from './settings'

/** What the server holds. Once the clients are gone, all must be zero. */
export interface Holdings {
  tempFiles: number
  descriptors: number
  budgetMemory: number
  budgetDisk: number
}

export interface Report {
  holdings: Holdings
  /** Counts from the diagnostics channels. */
  events: Record<string, number>
  warnings: string[]
  peakRss: number
  /** The longest time in which the event loop did not turn, in nanoseconds. */
  longestPause: number
}

const tempDir = process.argv[2] as string
const budget = new forExpress.Budget({ memory: '256MiB', disk: '1GiB' })
const settings = { limits: LIMITS, timeouts: TIMEOUTS, budget, tempDir }

const events: Report['events'] = {}
const count = (name: string) => {
  events[name] = (events[name] ?? 0) + 1
}
subscribe('bodycap:read', () => count('read'))
subscribe('bodycap:refused', (event) => count((event as forExpress.RefusalEvent).error.type))
const pauses = monitorEventLoopDelay()
pauses.enable()
const warnings: string[] = []
process.on('warning', ({ message }) => warnings.push(message))

/** The SHA-256 of the content, wherever the request put it. */
async function digest(results: object): Promise<string> {
  const { body, files } = results as {
    body: forExpress.TempFile | { content: string }
    files?: Record<string, forExpress.TempFile[]>
  }
  const content = files?.content?.[0] ?? ('content' in body ? body.content : body)
  const bytes = typeof content === 'string' ? content : await content.bytes()
  return createHash('sha256').update(bytes).digest('hex')
}

function onExpress(): RequestListener {
  const { configure, json, urlencoded, multipart, tempFile, problemDetails } = forExpress
  const app = express()
  app.use(configure(settings), json(), urlencoded(), multipart(), tempFile({ type: 'video/*' }))
  app.use(async (req, res) => void res.send(await digest(req)))
  return app.use(problemDetails())
}

function onKoa(): RequestListener {
  const { configure, json, urlencoded, multipart, tempFile, problemDetails } = forKoa
  const app = new Koa()
  // Koa logs every connection that a client resets.
  app.silent = true
  app.use(problemDetails()).use(configure(settings))
  for (const reader of [json(), urlencoded(), multipart(), tempFile({ type: 'video/*' })]) {
    app.use(reader)
  }
  app.use(async (ctx) => {
    ctx.body = await digest(ctx.request)
  })
  return app.callback()
}

async function listen(listener: RequestListener): Promise<number> {
  const server = createServer({ keepAliveTimeout: 60_000 }, listener)
  server.listen({ host: '127.0.0.1', port: 0, backlog: 2048 })
  await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

async function main(): Promise<void> {
  const ports = [await listen(onExpress()), await listen(onKoa())]
  const openDescriptors = () => readdirSync('/dev/fd').length
  const atRest = openDescriptors()
  process.on('disconnect', () => process.exit())
  process.on('message', () => {
    const holdings = {
      tempFiles: readdirSync(tempDir).length,
      descriptors: openDescriptors() - atRest,
      budgetMemory: budget.used.memory,
      budgetDisk: budget.used.disk,
    }
    const peakRss = process.resourceUsage().maxRSS * 1024
    process.send?.({
      holdings,
      events,
      warnings,
      peakRss,
      longestPause: pauses.max,
    } satisfies Report)
  })
  process.send?.(ports)
}

main()
