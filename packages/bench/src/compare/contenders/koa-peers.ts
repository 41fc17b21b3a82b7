import type { Middleware } from 'koa'
import { BUFFERED_TASKS, type Contender, MULTIPART_TASKS } from './contender'
import { formidableOptions } from './express-peers'

// Not imported: their types would add a `body` to every request in the workspace.
const { bodyParser }: { bodyParser(options: object): Middleware } = require('@koa/bodyparser')
const { koaBody: makeKoaBody }: { koaBody(options: object): Middleware } = require('koa-body')

export const koaBodyparser: Contender = {
  name: '@koa/bodyparser',
  role: 'peer',
  tasks: BUFFERED_TASKS,
  packages: ['@koa/bodyparser'],
  Koa: ({ task, limit }) => [
    bodyParser({
      enableTypes: [task === 'json' ? 'json' : 'form'],
      jsonLimit: limit,
      formLimit: limit,
    }),
  ],
}

export const koaBody: Contender = {
  name: 'koa-body',
  role: 'peer',
  tasks: [...BUFFERED_TASKS, ...MULTIPART_TASKS],
  packages: ['koa-body'],
  Koa: (job) => [
    makeKoaBody({
      text: false,
      json: job.task === 'json',
      urlencoded: job.task === 'urlencoded',
      multipart: MULTIPART_TASKS.includes(job.task),
      jsonLimit: job.limit,
      formLimit: job.limit,
      queryString: { allowDots: false },
      formidable: formidableOptions(job),
    }),
  ],
}
