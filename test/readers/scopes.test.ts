import { createServer } from 'node:http'
import Router from '@koa/router'
import * as bodycap from 'bodycap'
import * as koa from 'bodycap/koa'
import express from 'express'
import Koa from 'koa'
import supertest from 'supertest'
import { send } from '../support/client'
import { file, formOf, jpeg, pdf, png } from '../support/forms'
import { frameworks, listen } from '../support/frameworks'

const twentyBytes = { type: 'application/json', body: `"${'x'.repeat(18)}"` }

describe.each(frameworks)('$name', ({ lib, serve }) => {
  it('lets the nearest scope win, up or down', async () => {
    const raised = await serve([lib.limits({ json: 10 }), lib.json({ limit: 20 })])
    const lowered = await serve([lib.limits({ json: 20 }), lib.limits({ json: 10 }), lib.json()])
    expect((await send(raised, twentyBytes)).status).toBe(200)
    expect((await send(lowered, twentyBytes)).body.detail).toMatch(/10 B, set by limits\(\)/)
  })

  it.each([
    ['limits', (size) => ({ json: size })],
    ['configure', async (size) => ({ limits: { json: size } })],
  ])('%s() takes a function of the request', async (name, settings) => {
    const forPaying = lib[name]((subject) => (subject.get('plan') ? settings(20) : undefined))
    const server = await serve([lib.limits({ json: 10 }), forPaying, lib.json()])
    expect((await send(server, { ...twentyBytes, headers: { plan: 'paid' } })).status).toBe(200)
    expect((await send(server, twentyBytes)).status).toBe(413)
  })

  it('fails the request if a function gives bad settings', async () => {
    const server = await serve([lib.limits(() => ({ json: '10M' })), lib.json()])
    expect((await send(server, twentyBytes)).status).toBe(500)
    expect(server.errors[0].message).toMatch(/'10M'/)
  })

  describe('file/<ext>', () => {
    const byKind = lib.limits({ file: 1000, 'file/pdf': 3000, 'FILE/JPEG': 600 })

    it.each([
      ['a PDF, whatever it is called', file('f', 'a.txt', pdf(3000), 'text/plain'), undefined],
      ['a PDF that is too large', file('f', 'a.pdf', pdf(3001)), 'file/pdf'],
      ['a PNG that says it is a PDF', file('f', 'a.pdf', png(1001), 'application/pdf'), 'file'],
      ['text that says it is a PDF', file('f', 'a.pdf', 'x'.repeat(1001)), 'file'],
      ['a JPEG', file('f', 'a.jpg', jpeg(601)), 'file/jpg'],
    ])('follows the content of %s', async (_, part, limitName) => {
      const { body } = await send(await serve([byKind, lib.multipart()]), formOf(part))
      expect([body.limitName, body.field]).toEqual([limitName, limitName && 'f'])
    })

    it("yields to a route's plain file limit", async () => {
      const server = await serve([byKind, lib.multipart({ limits: { file: 2000 } })])
      const { body } = await send(server, formOf(file('f', 'a.pdf', pdf(2001))))
      expect(body).toMatchObject({ limitName: 'file', limit: 2000 })
    })

    it('yields to the limit on one field', async () => {
      const server = await serve([byKind, lib.multipart({ files: { f: { limit: 5000 } } })])
      expect((await send(server, formOf(file('f', 'a', pdf(5000))))).status).toBe(200)
      const { body } = await send(server, formOf(file('f', 'a', pdf(5001))))
      expect(body.detail).toMatch(/set by files\.f\.limit/)
    })
  })

  it.each([
    [{}, 100],
    [{ limits: { 'file/mp4': '200MiB' } }, 201],
    [{ files: { f: { limit: '300MiB' } } }, 301],
    [{ limits: { file: '200MiB', multipart: '50MiB' } }, 50],
  ])('gives a multipart body with %j a limit of %i MiB', async (options, mebibytes) => {
    const server = await serve(lib.multipart(options))
    const { body } = await send(server, { ...formOf(), headers: { 'Content-Length': 2 ** 30 } })
    expect(body).toMatchObject({ limitName: 'multipart', limit: mebibytes * 2 ** 20 })
  })
})

describe.each([
  [
    'Express',
    () => {
      const ok = (_req, res) => res.end()
      const router = express.Router().use(bodycap.limits({ json: 20 }))
      router.post('/a', bodycap.json(), ok).post('/b', bodycap.json({ limit: 5 }), ok)
      return express()
        .use(bodycap.limits({ json: 10 }))
        .use('/api', router)
        .post(['/a', '/api/fallen-through'], bodycap.json(), ok)
        .use(bodycap.problemDetails())
    },
  ],
  [
    'Koa',
    () => {
      const ok = (ctx) => Object.assign(ctx, { body: '' })
      const api = new Router({ prefix: '/api' }).use(koa.limits({ json: 20 }))
      api.post('/a', koa.json(), ok).post('/b', koa.json({ limit: 5 }), ok)
      api.post('/fallen-through', (_ctx, next) => next())
      const rest = new Router().post(['/a', '/api/fallen-through'], koa.json(), ok)
      return new Koa()
        .use(koa.problemDetails())
        .use(koa.limits({ json: 10 }))
        .use(api.routes())
        .use(rest.routes())
        .callback()
    },
  ],
])('routers on %s', (_, makeApp) => {
  it.each([
    ['/a', 10],
    ['/api/a', 20],
    ['/api/b', 5],
    ['/api/fallen-through', 20],
  ])('hold %s to %i bytes', async (path, limit) => {
    const { url } = await listen(createServer(makeApp()))
    const { body } = await supertest(url).post(path).type('json').send('1'.repeat(21)).expect(413)
    expect(body.limit).toBe(limit)
  })
})
