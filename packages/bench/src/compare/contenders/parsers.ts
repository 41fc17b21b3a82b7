// The peers that read JSON and urlencoded bodies.
import type { Middleware } from 'koa'
import { BUFFERED_TASKS, type Contender, onAnyFramework, type Read } from './contender'

export const bodyParser: Contender = {
  name: 'body-parser',
  role: 'peer',
  tasks: BUFFERED_TASKS,
  packages: ['body-parser'],
  Express({ task, limit }) {
    const { json, urlencoded }: typeof import('body-parser') = require('body-parser')
    return [task === 'json' ? json({ limit }) : urlencoded({ limit, extended: true })]
  },
}

export const koaBodyparser: Contender = {
  name: '@koa/bodyparser',
  role: 'peer',
  tasks: BUFFERED_TASKS,
  packages: ['@koa/bodyparser'],
  Koa({ task, limit }) {
    // Its own types would add a `body` to every request in the workspace.
    const make: (options: object) => Middleware = require('@koa/bodyparser').bodyParser
    const enableTypes = [task === 'json' ? 'json' : 'form']
    return [make({ enableTypes, jsonLimit: limit, formLimit: limit })]
  },
}

/** Reads by milliparsec, the cheapest reader of bytes with a limit. */
function parsingText(parse: (text: string) => unknown, limit: number): Read {
  const { p }: typeof import('milliparsec') = require('milliparsec')
  const read = p((bytes) => parse(bytes.toString()), limit)
  return (req, done) =>
    read(req, undefined as never, done).then((body) => body === undefined || done(null, body))
}

export const milliparsec: Contender = {
  name: 'milliparsec',
  role: 'peer',
  tasks: ['json'],
  packages: ['milliparsec'],
  ...onAnyFramework(({ limit }) => parsingText(JSON.parse, limit)),
  Express: ({ limit }) => [require('milliparsec').json({ payloadLimit: limit })],
}

export const picoquery: Contender = {
  name: 'picoquery',
  role: 'peer',
  tasks: ['urlencoded'],
  packages: ['picoquery'],
  ...onAnyFramework(({ limit }) => {
    const { parse }: typeof import('picoquery') = require('picoquery')
    const options = { nestingSyntax: 'index' } as const
    // It does not nest on the escaped brackets that browsers send.
    const unescaped = (text: string) => text.replaceAll('%5B', '[').replaceAll('%5D', ']')
    return parsingText((text) => parse(unescaped(text), options), limit)
  }),
}
