import { createServer, type RequestListener, type Server } from 'node:http'
import type { ErrorRequestHandler, RequestHandler } from 'express'
import type { Middleware } from 'koa'
import { contendersFor } from '../contenders'
import type { Framework, Job } from '../contenders/contender'

export interface Setup extends Job {
  framework: Framework
  contender: string
  isBare?: boolean
}

/** Answers `/echo` with the parsed value, any other path with a 204, and an error at once. */
export function serverFor(setup: Setup): Server {
  const { framework, task } = setup
  const contender = contendersFor(framework, task).find(({ name }) => name === setup.contender)
  if (!contender) throw new Error(`${setup.contender} does not read ${task} on ${framework}`)
  const app =
    framework === 'Express'
      ? expressApp(contender.Express?.(setup) ?? [])
      : koaApp(contender.Koa?.(setup) ?? [])
  // Connections stay open while the other contenders take their turns.
  return createServer({ keepAliveTimeout: 0 }, app)
}

function statusOf(error: unknown): number {
  const { status, httpCode, code } = error as { status?: number; httpCode?: number; code?: unknown }
  return status ?? httpCode ?? (code === 'LIMIT_FILE_SIZE' ? 413 : 500)
}

function expressApp(handlers: RequestHandler[]): RequestListener {
  const answer: RequestHandler = (req, res) => {
    if (req.url === '/echo') res.json(req.body)
    else res.status(204).end()
  }
  const refuse: ErrorRequestHandler = (error, _req, res, _next) => {
    res.status(statusOf(error)).type('text').send(String(error))
  }
  const express: typeof import('express') = require('express')
  return express().post(['/', '/echo'], handlers, answer).use(refuse)
}

function koaApp(middleware: Middleware[]): RequestListener {
  const Koa: typeof import('koa') = require('koa')
  const app = new Koa()
  // Koa would log each connection that the benchmark cuts off.
  app.silent = true
  app.use(async (ctx, next) => {
    try {
      await next()
      if (ctx.url === '/echo') ctx.body = JSON.stringify(Reflect.get(ctx.request, 'body'))
      else ctx.status = 204
    } catch (error) {
      ctx.status = statusOf(error)
      ctx.body = String(error)
    }
  })
  for (const step of middleware) app.use(step)
  return app.callback()
}
