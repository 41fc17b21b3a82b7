import http from 'node:http'
import Router from '@koa/router'
import * as forExpress from 'bodycap'
import * as forKoa from 'bodycap/koa'
import express5 from 'express'
import express4 from 'express4'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { z } from 'zod'
import { send } from '../support/client'
import { frameworks, listen } from '../support/frameworks'
import { fieldsAtFault, spellings } from './spellings'

const get = (server, path) => send(server, { method: 'GET', path })
const ById = z.object({ id: z.int() })

describe.each(frameworks)('query() on $name', ({ lib, serve }) => {
  const Search = z.object({
    page: z.int().default(1),
    exact: z.boolean(),
    tags: z.array(z.string()),
    'hub.mode': z.string().optional(),
    price: z.object({ max: z.number() }).optional(),
  })
  const echo = ({ subject }) => subject.query

  it('gives typed values by the rules of a form', async () => {
    const reader = lib.query(Search)
    const server = await serve(reader, ({ subject }) => [subject.query, reader.of(subject)])
    const value = { page: 2, exact: true, tags: ['ñ ?'], 'hub.mode': 'a', price: { max: 1.5 } }
    const path = '/?page=2&exact=on&tags=%C3%B1+?&hub.mode=a&price[max]=1.5&utm=x'
    expect((await get(server, path)).body).toEqual([value, value])
  })

  it('reads no query as an empty one, and leaves the body alone', async () => {
    const server = await serve([lib.query(Search), lib.form(ById)], ({ subject, request }) => [
      subject.query,
      request.body,
    ])
    const { body } = await send(server, spellings.urlencoded('id=1'))
    expect(body).toEqual([{ page: 1, exact: false, tags: [] }, { id: 1 }])
  })

  it('gives one 422 with every issue', async () => {
    const server = await serve(lib.query(Search, { strict: true }))
    const response = await get(server, '/?page=x&price.max=&utm=1&exact=2')
    expect(response.body).toMatchObject({
      status: 422,
      detail: expect.stringMatching(/^The query/),
    })
    expect(fieldsAtFault(response)).toEqual(['exact', 'page', 'utm'])
  })

  it('can be contextual', async () => {
    const server = await serve(lib.query(Search, { contextual: true }), echo)
    expect((await get(server, '/?page=x')).body).toMatchObject({
      context: { issues: [{ field: 'page' }] },
    })
  })

  it.each([
    ['/?a.__proto__=1', 'entity.parse.failed'],
    ['/?a.b.c=1', 'entity.too.deep'],
    ['/?a&b&c', 'parameters.too.many'],
    ['/?tags=%FF', 'charset.invalid'],
  ])('refuses %s', async (path, code) => {
    const counts = { depth: 2, fields: 2 }
    const server = await serve([lib.configure({ counts }), lib.query(Search)])
    expect((await get(server, path)).body.code).toBe(code)
  })
})

describe.each([
  ['Express 4', express4, '/files/:path(*)'],
  ['Express 5', express5, '/files/*path'],
])('params() on %s', (_, express, wildcard) => {
  const { params } = forExpress
  const echo = (req, res) => res.json(req.params)
  const start = (app) => listen(http.createServer(app.set('env', 'test')))

  it('gives typed values, or goes on to the next route', async () => {
    const app = express()
    app.get('/:id', params(ById), params(ById), echo)
    app.get('/:slug', echo)
    const server = await start(app)
    expect((await get(server, '/7')).body).toEqual({ id: 7 })
    expect((await get(server, '/seven')).body).toEqual({ slug: 'seven' })
  })

  it('keeps a wildcard whole for a string', async () => {
    const app = express().get(wildcard, params(z.object({ path: z.string() })), echo)
    expect((await get(await start(app), '/files/a/b%20c')).body).toEqual({ path: 'a/b c' })
  })

  it.each([false, true])('is a 500 outside a route (after one: %s)', async (isAfterRoute) => {
    const app = express()
    if (isAfterRoute) app.get('/:id', (_req, _res, next) => next())
    const response = await get(await start(app.use('/:id', params(ById), echo)), '/x')
    expect(response).toMatchObject({
      status: 500,
      text: expect.stringContaining('only in a route'),
    })
  })
})

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('params() on %s', (_, Koa) => {
  const start = (middleware) =>
    listen(http.createServer(Object.assign(new Koa(), { silent: true }).use(middleware).callback()))

  it('gives typed values, or a 404', async () => {
    const reader = forKoa.params(ById)
    const router = new Router().get('/:id', reader, (ctx) => {
      ctx.body = [ctx.params, ctx.request.params, reader.of(ctx)]
    })
    const server = await start(router.routes())
    expect((await get(server, '/7')).body).toEqual([{ id: 7 }, { id: 7 }, { id: 7 }])
    expect((await get(server, '/seven')).status).toBe(404)
  })

  it('is a 500 outside a route', async () => {
    expect((await get(await start(forKoa.params(ById)), '/7')).status).toBe(500)
  })
})
