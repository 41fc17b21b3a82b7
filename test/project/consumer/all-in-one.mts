// What a user writes after installing `bodycap`. It is type-checked, compiled and run.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { BodyError, json, multipart, problemDetails, type TempFile } from 'bodycap'
import bodyParser from 'bodycap/body-parser'
import * as koa from 'bodycap/koa'
import multer from 'bodycap/multer'
import express from 'express'

const require = createRequire(import.meta.url)
assert.equal(require('bodycap').BodyError, BodyError)
assert.equal(koa.BodyError, BodyError)
assert.equal(require('bodycap/multer'), multer)
assert.equal(require('bodycap/body-parser').json, bodyParser.json)
assert.throws(() => require.resolve('@aws-sdk/client-s3'), 'The AWS SDK is optional')

const upload = multipart()
const app = express()
app.post('/json', json<{ n: number }>({ limit: 10 }), (req, res) => {
  // @ts-expect-error: the body is typed
  req.body.missing
  res.json(req.body.n + 1)
})
app.post('/upload', upload, async (req, res) => {
  const file: TempFile | undefined = upload.of(req).files.f?.[0]
  res.json(await file?.text())
})
app.use(problemDetails())

const server = app.listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
const post = async (path: string, body: Blob | FormData) =>
  (await fetch(url + path, { method: 'POST', body })).text()
const form = new FormData()
form.append('f', new Blob(['hello']), 'a.txt')

const type = 'application/json'
console.log(await post('/json', new Blob(['{"n":1}'], { type })))
console.log(JSON.parse(await post('/json', new Blob(['{"n":123456}'], { type }))).code)
console.log(await post('/upload', form))
server.close()
