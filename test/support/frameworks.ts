// One way to build a server on each framework, so that one table of cases runs on all of them.
import http from 'node:http'
import { promisify } from 'node:util'
import { getRequestListener } from '@hono/node-server'
import * as forExpress from 'bodycap'
import * as forKoa from 'bodycap/koa'
import * as forWeb from 'bodycap/web'
import express5 from 'express'
import express4 from 'express4'
import { Hono } from 'hono'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import supertest from 'supertest'

const running = new Set()

afterEach(async () => {
  const servers = [...running]
  running.clear()
  await Promise.all(servers.map((close) => close()))
})

/** Starts any Node server on loopback. It is closed after the test. */
export async function listen(server) {
  const sockets = new Set()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  running.add(() => {
    for (const socket of sockets) socket.destroy()
    return new Promise((resolve) => server.close(resolve))
  })
  const { port } = server.address()
  const url = `http://127.0.0.1:${port}`
  return { http: server, port, url, sockets, post: (path = '/') => supertest(url).post(path) }
}

const echo = ({ request }) => ({ body: request.body, files: request.files })

/**
 * `serve(middleware, handler, options)` mounts the middleware, then a handler whose result is sent
 * as JSON. Handlers and `step`s get `{ subject, request, req, res }`: `subject` is `req` or `ctx`,
 * and `request` is where results go. The server counts handler `calls` and keeps `errors`.
 * `problemDetails: false` leaves errors to the framework, and `createServer` replaces `node:http`.
 * `hono` holds options for Hono's Node server.
 */
function framework({ name, lib, mount, step, connect }) {
  async function serve(middleware, handler = echo, options = {}) {
    const { problemDetails = true, createServer = http.createServer, hono } = options
    const seen = { calls: 0, errors: [] }
    const counted = (call) => {
      seen.calls++
      return handler(call)
    }
    const listener = mount([middleware].flat(), counted, seen.errors, { problemDetails, hono })
    return Object.assign(seen, await listen(createServer(listener)))
  }
  return { name, lib, serve, step, connect, isKoa: lib === forKoa, isWeb: !connect }
}

function onExpress(name, express) {
  const callOf = (req, res) => ({ subject: req, request: req, req, res })
  const step = (work) => (req, res, next) => {
    Promise.resolve(callOf(req, res))
      .then(work)
      .then(() => next(), next)
  }
  const mount = (middleware, handler, errors, { problemDetails }) => {
    const app = express().set('env', 'test')
    for (const each of middleware) app.use(each)
    app.use(async (req, res, next) => {
      try {
        const answer = await handler(callOf(req, res))
        if (!res.headersSent) res.json(answer ?? null)
      } catch (error) {
        next(error)
      }
    })
    app.use((error, _req, _res, next) => {
      errors.push(error)
      next(error)
    })
    return problemDetails ? app.use(forExpress.problemDetails()) : app
  }
  return framework({ name, lib: forExpress, mount, step, connect: (middleware) => middleware })
}

function onKoa(name, Koa) {
  const callOf = (ctx) => ({ subject: ctx, request: ctx.request, req: ctx.req, res: ctx.res })
  const step = (work) => async (ctx, next) => {
    await work(callOf(ctx))
    await next()
  }
  const mount = (middleware, handler, errors, { problemDetails }) => {
    const app = new Koa()
    app.silent = true
    if (problemDetails) app.use(forKoa.problemDetails())
    app.use((_ctx, next) =>
      next().catch((error) => {
        errors.push(error)
        throw error
      }),
    )
    for (const each of middleware) app.use(each)
    app.use(async (ctx) => {
      const answer = await handler(callOf(ctx))
      if (ctx.headerSent) ctx.respond = false
      else Object.assign(ctx, { type: 'json', body: JSON.stringify(answer ?? null) })
    })
    return app.callback()
  }
  return framework({ name, lib: forKoa, mount, step, connect: forKoa.adapt })
}

/** Each reader becomes a `withBody()` around all that follows it. None can forward. */
function onHono() {
  const step = (work) => ({ work })
  const settings = (make) => (given) => {
    const middleware = make(given)
    return step(({ subject }) => promisify(middleware)(subject, undefined))
  }
  const mount = (middleware, handler, errors, { hono }) => {
    const onError = (error) => void errors.push(error)
    const around = (next, each) => {
      const stepThen = async (subject, call) => {
        await each.work(call)
        return next(subject, call)
      }
      if (each.work) return stepThen
      const proceed = (value, subject, call) => {
        const results =
          each.name === 'multipart' ? { body: value.fields, files: value.files } : { body: value }
        Object.assign(call.request, results, { rawBody: subject.rawBody })
        return next(subject, call)
      }
      return forWeb.withBody(each, proceed, { onError })
    }
    const look = forWeb.reader({ consumes: false, read() {} })
    const last = async (_, call) => Response.json((await handler(call)) ?? null)
    const chain = [look, ...middleware].reduceRight(around, last)
    const app = new Hono().all('*', ({ req: { raw }, env }) =>
      chain(raw, { subject: raw, request: {}, req: env.incoming, res: env.outgoing }),
    )
    app.onError((error, c) => {
      errors.push(error)
      return c.text('Failed', error.status ?? 500)
    })
    return getRequestListener(app.fetch, { overrideGlobalObjects: false, ...hono })
  }
  const lib = {
    ...forWeb,
    limits: settings(forExpress.limits),
    configure: settings(forExpress.configure),
  }
  return framework({ name: 'Hono', lib, mount, step })
}

export const frameworks = [
  onExpress('Express 4', express4),
  onExpress('Express 5', express5),
  onKoa('Koa 2', Koa2),
  onKoa('Koa 3', Koa3),
]

/** For cases that need no Node request, and no reader that forwards. */
export const hosts = [...frameworks, onHono()]

/** Keeps the stderr of an expected 500 out of the test output. */
export function muteConsoleErrors() {
  beforeEach(() => jest.spyOn(console, 'error').mockImplementation(() => {}))
  afterEach(() => jest.restoreAllMocks())
}
