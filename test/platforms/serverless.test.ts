import http from 'node:http'
import { gzipSync } from 'node:zlib'
import * as functions from '@google-cloud/functions-framework'
import { getTestServer } from '@google-cloud/functions-framework/testing'
import serverless from 'serverless-http'
import { echoForm, latin1, refusal } from '../clients/echo'
import { send } from '../support/client'
import { field, file, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { invoke } from './lambda'

const JSON_BODY = { type: 'application/json', body: '{"a":"ö"}' }
const FORM = formOf(field('a', 'ö'), file('f', 'a.bin', latin1('\xff\x00\xfe')))
const gzipped = ({ type, body }) => ({
  type,
  body: gzipSync(body),
  headers: { 'Content-Encoding': 'gzip' },
})

const read = (fields, files = []) => ({ status: 200, body: { fields, files } })
const CASES = [
  ['JSON', JSON_BODY, read({ a: 'ö' })],
  ['gzipped JSON', gzipped(JSON_BODY), read({ a: 'ö' })],
  [
    'a form',
    { type: 'application/x-www-form-urlencoded', body: 't[99]=%C3%B6' },
    read({ t: ['ö'] }),
  ],
  ['Latin-1', { type: 'text/plain; charset=latin1', body: latin1('ö') }, read('ö')],
  ['an upload', FORM, read({ a: 'ö' }, [{ hex: 'ff00fe' }])],
  ['a gzipped upload', gzipped(FORM), read({ a: 'ö' }, [{ hex: 'ff00fe' }])],
  ['no body', { ...JSON_BODY, body: '' }, { status: 200 }],
  [
    'too much JSON',
    { ...JSON_BODY, body: `[${'1,'.repeat(50)}1]` },
    refusal(413, 'entity.too.large'),
  ],
  ['too large a file', formOf(file('f', 'a', 'x'.repeat(101))), refusal(413, 'entity.too.large')],
]

describe.each(frameworks)('$name', ({ lib, serve }) => {
  const { limits, json, text, urlencoded, multipart } = lib
  const readers = [limits({ json: 100, file: 100 }), json(), text(), urlencoded(), multipart()]

  it.each(CASES)('under serverless-http takes %s', async (_, request, expected) => {
    let handler
    const createServer = (listener) => {
      handler = serverless(listener)
      return http.createServer()
    }
    await serve(readers, echoForm, { createServer })
    expect(await invoke(handler, request)).toMatchObject(expected)
  })

  it.each(CASES)('under the functions framework takes %s', async (_, request, expected) => {
    const createServer = (listener) => {
      functions.http('app', listener)
      return getTestServer('app')
    }
    const server = await serve(readers, echoForm, { createServer })
    expect(await send(server, request)).toMatchObject(expected)
    expect(await send(server, { ...request, chunked: true })).toMatchObject(expected)
  })
})
