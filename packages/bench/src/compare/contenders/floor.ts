import { createWriteStream } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { MiB } from '../workload/payload'
import { BUFFERED_TASKS, type Contender, finalPath, type Job, MULTIPART_TASKS } from './contender'

function read(job: Job, req: IncomingMessage, done: (value: unknown) => void): void {
  if (job.task === 'small-files' || job.task === 'large-file') {
    const file = createWriteStream(finalPath(job), { highWaterMark: MiB })
    req.pipe(file).on('close', () => done({}))
    return
  }
  const chunks: Buffer[] = []
  req.on('data', (chunk) => chunks.push(chunk))
  req.on('end', () => {
    const text = Buffer.concat(chunks).toString()
    done(job.task === 'json' ? JSON.parse(text) : text)
  })
}

/** The cost of taking the bytes in, with no limit, no guard and no parsing of forms. */
export const floor: Contender = {
  name: 'floor',
  role: 'floor',
  tasks: [...BUFFERED_TASKS, ...MULTIPART_TASKS],
  packages: [],
  Express: (job) => [
    (req, _res, next) =>
      read(job, req, (body) => {
        req.body = body
        next()
      }),
  ],
  Koa: (job) => [
    async (ctx, next) => {
      const body = await new Promise((resolve) => read(job, ctx.req, resolve))
      Object.assign(ctx.request, { body })
      return next()
    },
  ],
}
