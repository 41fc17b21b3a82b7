// bodycap beside packages that apps already have.
import http from 'node:http'
import { join } from 'node:path'
import { ApolloServer } from '@apollo/server'
import { expressMiddleware } from '@as-integrations/express5'
import { bodyParser } from '@koa/bodyparser'
import { form, json, multipart, tempFile, text } from 'bodycap'
import dropIn from 'bodycap/body-parser'
import dropIn1 from 'bodycap/body-parser-1'
import multer from 'bodycap/multer'
import express from 'express'
import { koaBody } from 'koa-body'
import { createMocks } from 'node-mocks-http'
import { z } from 'zod'
import { send } from '../support/client'
import { field, formOf } from '../support/forms'
import { frameworks, listen, muteConsoleErrors } from '../support/frameworks'
import { run } from '../support/tools'

const JSON_BODY = { type: 'application/json', body: '{"a":"1"}' }
const FORM_BODY = formOf(field('a', '1'))

muteConsoleErrors()

it('lets Apollo Server answer a GET and a POST', async () => {
  const resolvers = { Query: { a: () => 1 } }
  const apollo = new ApolloServer({ typeDefs: 'type Query { a: Int }', resolvers })
  await apollo.start()
  const server = await listen(http.createServer(express().use(json(), expressMiddleware(apollo))))
  const headers = { 'Apollo-Require-Preflight': 'true' }
  const answers = [
    await (await fetch(`${server.url}/?query={a}`, { headers })).json(),
    (await send(server, { ...JSON_BODY, body: '{"query":"{a}"}' })).body,
  ]
  await apollo.stop()
  expect(answers).toEqual([{ data: { a: 1 } }, { data: { a: 1 } }])
})

it('lets Sentry see each body once, whether or not it came with its headers', async () => {
  const requests = [
    ...['/json', '/peeked', '/drop-in'].map((path) => ({ path, ...JSON_BODY })),
    { path: '/multipart', type: FORM_BODY.type, body: String(FORM_BODY.body) },
  ].flatMap((request) => [request, { ...request, pause: 20 }])
  const args = [join(__dirname, 'sentry.cjs'), JSON.stringify(requests)]
  const { stdout } = await run(process.execPath, args)
  expect(stdout.trim().split('\n')).toEqual(requests.map(({ body }) => JSON.stringify(body)))
})

describe.each([
  ['no headers', () => ({})],
  ['a type', (type) => ({ 'content-type': type })],
  ['a type and a length', (type) => ({ 'content-type': type, 'content-length': '9' })],
])('a request of node-mocks-http with %s', (_, headersFor) => {
  const schema = z.object({ n: z.number() })
  async function outcomeOf(reader, type, body) {
    const { req, res } = createMocks({ method: 'POST', headers: headersFor(type), body })
    const error = await new Promise((resolve) => reader(req, res, resolve))
    res.end()
    return error ? (error.status ?? error) : req.body
  }

  it.each([
    ['json()', json(), JSON_BODY.type, { n: 1 }, { n: 1 }],
    ['a schema', json({ schema }), JSON_BODY.type, { n: 1, extra: 2 }, { n: 1 }],
    ['a schema that it fails', json({ schema }), JSON_BODY.type, { n: 'x' }, 422],
    ['a schema, when it is empty', json({ schema }), JSON_BODY.type, {}, 422],
    ['text()', text(), 'text/plain', 'abc', 'abc'],
    ['form()', form(schema), 'application/x-www-form-urlencoded', { n: '1' }, { n: 1 }],
    ['a form that it fails', form(schema), FORM_BODY.type, { n: 'x' }, 422],
    ['multipart()', multipart(), FORM_BODY.type, { n: '1' }, { n: '1' }],
    ['the body-parser drop-in', dropIn.json(), JSON_BODY.type, { n: 1 }, { n: 1 }],
    ['that for version 1', dropIn1.json(), JSON_BODY.type, { n: 1 }, { n: 1 }],
    ['the multer drop-in', multer().none(), FORM_BODY.type, { n: '1' }, { n: '1' }],
  ])('is taken as parsed by %s', async (_, reader, type, body, outcome) => {
    expect(await outcomeOf(reader, type, body)).toEqual(outcome)
  })

  it.each([
    ['body', (scan) => ({ body: { n: 1, scan } })],
    ['files', (scan) => ({ body: { n: 1 }, files: { scan: [scan] } })],
  ])('may have a file of tempFile.from() in its %s', async (_, holding) => {
    const scan = tempFile.from('%PDF-1.7', { name: 'a.pdf' })
    const headers = { ...headersFor(FORM_BODY.type), 'content-type': FORM_BODY.type }
    const { req, res } = createMocks({ method: 'POST', headers, ...holding(scan) })
    const reader = form(schema.extend({ scan: z.file().mime('application/pdf') }))
    expect(await new Promise((resolve) => reader(req, res, resolve))).toBeUndefined()
    expect(req.body).toMatchObject({ n: 1, scan: { field: 'scan', name: 'a.pdf' } })
    expect(await req.body.scan.text()).toBe('%PDF-1.7')
    res.end()
  })
})

describe.each(frameworks.filter(({ isKoa }) => isKoa))('on $name', ({ lib, serve }) => {
  const readers = [lib.json(), lib.multipart()]

  it.each([JSON_BODY, FORM_BODY])('koa-body fails for $type that was read', async (request) => {
    const server = await serve([...readers, koaBody({ multipart: true })])
    expect((await send(server, request)).status).toBe(500)
    expect(server.errors).toMatchObject([{ type: 'stream.not.readable' }])
  })

  it('koa-body reads what the readers left', async () => {
    const server = await serve([lib.json(), koaBody({ multipart: true })])
    expect((await send(server, FORM_BODY)).body.body).toEqual({ a: '1' })
  })

  it.each([JSON_BODY, FORM_BODY])('@koa/bodyparser passes $type that was read', async (request) => {
    const server = await serve([...readers, bodyParser()])
    expect((await send(server, request)).body.body).toEqual({ a: '1' })
  })
})
