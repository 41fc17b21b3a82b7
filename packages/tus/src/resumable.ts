import type { IncomingMessage, ServerResponse } from 'node:http'
import { Data } from '@bodycap/core'
import type { TempFile } from '@bodycap/files'
import * as koa from '@bodycap/koa'
import type { AnyRequest, ExpressRequest, Middleware } from '@bodycap/limits'
// biome-ignore lint/suspicious/noTsIgnore: whether this import resolves is up to the app
/** @ts-ignore */
import type { Context } from 'koa'
import { Endpoint } from './endpoint'
import type { ResumableOptions, TakeOptions } from './options'

interface Takes<Subject> {
  /**
   * Gives the finished upload at `url`, if it is this request's owner's. The upload goes once the
   * file is persisted or discarded. An unknown one is a 404, and one unfinished or in use a 409.
   */
  take(url: string, subject: Subject, options?: TakeOptions): Promise<TempFile>
}

interface KoaContext {
  req: IncomingMessage
  res: ServerResponse
  request: object
}

export interface Resumable extends Middleware, Takes<AnyRequest> {}

export interface KoaResumable extends Takes<KoaContext> {
  (ctx: KoaContext, next: () => Promise<unknown>): Promise<void>
}

/** Middleware that serves tus 1.0 under `path`, and passes on any other request. */
export function resumable<Subject = ExpressRequest>(options: ResumableOptions<Subject>): Resumable {
  const endpoint = new Endpoint(options)
  const middleware: Middleware = function resumable(req, res, next) {
    if (typeof res === 'function') throw new TypeError('On Koa, use resumable.koa()')
    if (!endpoint.addressOf(req)) return next()
    const response = res as ServerResponse
    endpoint
      .serve(req, response)
      .then(({ status, text }) => {
        response.statusCode = status
        if (text) response.setHeader('Content-Type', 'text/plain; charset=utf-8')
        response.end(text)
      })
      .catch(next)
  }
  const take: Resumable['take'] = async (url, req, how) => endpoint.take(url, Data.of(req), how)
  return Object.assign(middleware, { take })
}

/** The same for Koa, where `owner` and `take()` are given `ctx`. */
resumable.koa = <Ctx = Context>(options: ResumableOptions<Ctx>): KoaResumable => {
  const endpoint = new Endpoint(options)
  async function resumable(context: KoaContext, next: () => Promise<unknown>): Promise<void> {
    const ctx = context as Context
    if (!endpoint.addressOf(ctx)) return void (await next())
    // This makes `ctx` the subject of the request's callbacks.
    koa.Data.of(ctx)
    const { status, text } = await endpoint.serve(ctx.req, ctx.res)
    ctx.status = status
    ctx.body = text
  }
  const take: KoaResumable['take'] = async (url, ctx, how) =>
    endpoint.take(url, koa.Data.of(ctx), how)
  return Object.assign(resumable, { take })
}
