import { createHmac } from 'node:crypto'
import { readFileSync } from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { getTestServer } from '@google-cloud/functions-framework/testing'
import { transformSync } from '@swc/core'
import { problemDetails } from 'bodycap'
import express5 from 'express'
import express4 from 'express4'
import { refusal } from '../clients/echo'
import { send } from '../support/client'
import { field, file, formOf, png } from '../support/forms'
import { listen } from '../support/frameworks'
import { repoRoot } from '../support/tools'
import { invoke } from './lambda'

const page = readFileSync(join(repoRoot, 'docs', 'recipes.md'), 'utf8')
const type = 'application/json'
const URLENCODED = 'application/x-www-form-urlencoded'

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('docs/recipes.md on %s', (_, express) => {
  /** Runs the example under a heading, with values for what it declares. */
  async function start(heading, declared = {}) {
    const [, source] = /^```ts\n(.*?)^```/ms.exec(page.split(`## ${heading}\n`)[1])
    const { code } = transformSync(source, {
      jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
      module: { type: 'commonjs' },
    })
    const app = express().set('env', 'test')
    const scope = { app, require, exports: {}, ...declared }
    new Function(...Object.keys(scope), code)(...Object.values(scope))
    app.use(problemDetails())
    return { ...(await listen(http.createServer(app))), exports: scope.exports }
  }

  it.each([
    ['urlencoded', (fields) => ({ type: URLENCODED, body: String(new URLSearchParams(fields)) })],
    [
      'multipart',
      (fields) =>
        formOf(
          ...Object.entries(fields).map((pair) => field(...pair)),
          file('scan', 'a.png', png()),
        ),
    ],
  ])('checks a CSRF token in a %s form', async (_, encoded) => {
    const server = await start('Check a CSRF token', { secret: 's' })
    const { text: token, headers } = await send(server, { method: 'GET', path: '/token' })
    const [cookie] = headers['set-cookie'][0].split(';')
    const post = (fields) =>
      send(server, { path: '/notes', headers: { cookie }, ...encoded({ ...fields, text: 'a' }) })
    expect(await post({ _csrf: token })).toMatchObject({ status: 200, body: 'a' })
    expect((await post({ _csrf: `0${token}` })).status).toBe(403)
    expect((await post({})).status).toBe(403)
  })

  it('checks a webhook signature', async () => {
    const handleEvent = jest.fn()
    const server = await start('Check a webhook signature', { secret: 's', handleEvent })
    const body = '{ "a": "\\u00f6" }\n'
    const signature = `sha256=${createHmac('sha256', 's').update(body).digest('hex')}`
    const signed = { path: '/webhook', type, body, headers: { 'X-Signature': signature } }
    for (const change of [{ body: body.trim() }, { headers: {} }, { type: 'text/plain' }]) {
      expect((await send(server, { ...signed, ...change })).status).toBe(401)
    }
    expect((await send(server, signed)).status).toBe(204)
    expect(handleEvent.mock.calls).toEqual([[{ a: 'ö' }]])
  })

  it('proxies after a peek', async () => {
    const legacy = await listen(http.createServer((req, res) => req.pipe(res)))
    const server = await start('Proxy after a peek', { legacyUrl: legacy.url })
    const body = `<order>${'x'.repeat(5000)}</order>`
    expect((await send(server, { path: '/orders', body })).text).toBe(body)
    expect((await send(server, { path: '/orders', body: '{}' })).status).toBe(404)
  })

  it('runs on Lambda', async () => {
    const { handler } = (await start('Run on AWS Lambda')).exports
    const form = formOf(file('photo', 'a.png', png(100)))
    const { body } = await invoke(handler, { path: '/photos', ...form })
    expect(body).toEqual([{ name: 'a.png', size: 100 }])
  })

  it('runs on Cloud Functions', async () => {
    await start('Run on Cloud Functions or Firebase')
    const form = formOf(file('report', 'a.txt', 'Köln'))
    const { body } = await send(await listen(getTestServer('api')), { path: '/reports', ...form })
    expect(body).toEqual({ text: 'Köln' })
  })

  it('keeps big integers', async () => {
    const server = await start('Keep big JSON integers')
    const post = (body) => send(server, { path: '/payments', type, body })
    const { body } = await post('[-9007199254740993, 12, 1e20, "\\" 9007199254740993"]')
    expect(body).toEqual(['-9007199254740993', 12, 1e20, '" 9007199254740993'])
    expect(await post('[1,]')).toMatchObject(refusal(400, 'entity.parse.failed'))
  })
})
