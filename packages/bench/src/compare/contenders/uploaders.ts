// The peers that are middleware for multipart bodies.
import type { Files, Options } from 'formidable'
import type { Middleware } from 'koa'
import { FILE_FIELD } from '../workload/payload'
import {
  BUFFERED_TASKS,
  type Contender,
  type Job,
  MULTIPART_TASKS,
  moveToFinal,
  nextName,
  onAnyFramework,
  writeToFinal,
} from './contender'
import { zodAfterMulter } from './typed-form'

function multerOn(storage: 'disk' | 'memory'): Contender['Express'] {
  return (job) => {
    const make: typeof import('multer') = require('multer')
    const onDisk = make.diskStorage({
      destination: job.folders.temp,
      filename: (_req, _file, done) => done(null, nextName()),
    })
    const limits = { fileSize: job.limit }
    const upload = make({ storage: storage === 'disk' ? onDisk : undefined, limits })
    if (job.task === 'fields') return [upload.none()]
    const store = ({ path, buffer }: Express.Multer.File) =>
      storage === 'disk' ? moveToFinal(job, path) : writeToFinal(job, buffer)
    return [
      upload.array(FILE_FIELD),
      ...zodAfterMulter(job),
      async (req, _res, next) => {
        await Promise.all((req.files as Express.Multer.File[]).map(store))
        next()
      },
    ]
  }
}

export const multer: Contender = {
  name: 'multer',
  role: 'peer',
  tasks: [...MULTIPART_TASKS, 'typed-form'],
  packages: ['multer', 'zod'],
  Express: multerOn('disk'),
}

export const multerInMemory: Contender = {
  name: 'multer-memory',
  role: 'peer',
  buffersFiles: true,
  tasks: ['files', 'typed-form'],
  packages: [],
  Express: multerOn('memory'),
}

function formidableOptions({ limit, folders }: Job): Options {
  const enabledPlugins = [require('formidable').multipart]
  return { enabledPlugins, maxFileSize: limit, uploadDir: folders.temp, filename: nextName }
}

const moveAll = (job: Job, files: Files) =>
  Promise.all([files[FILE_FIELD] ?? []].flat().map((file) => moveToFinal(job, file.filepath)))

/** On Koa, koa-body stands for it. */
export const formidable: Contender = {
  name: 'formidable',
  role: 'peer',
  tasks: MULTIPART_TASKS,
  packages: ['formidable'],
  Express: onAnyFramework((job) => {
    const { formidable: makeForm }: typeof import('formidable') = require('formidable')
    const options = formidableOptions(job)
    return (req, done) =>
      makeForm(options).parse(req, (error, fields, files) => {
        if (error) return done(error)
        // It wraps each text in an array.
        const body: Record<string, unknown> = fields
        for (const name in fields) body[name] = fields[name]?.[0]
        moveAll(job, files).then(() => done(null, body), done)
      })
  }).Express,
}

export const koaBody: Contender = {
  name: 'koa-body',
  role: 'peer',
  tasks: [...BUFFERED_TASKS, ...MULTIPART_TASKS],
  packages: ['koa-body'],
  Koa(job) {
    // Its own types would add a `body` to every request in the workspace.
    const make: (options: object) => Middleware = require('koa-body').koaBody
    const read = make({
      text: false,
      json: job.task === 'json',
      urlencoded: job.task === 'urlencoded',
      multipart: MULTIPART_TASKS.includes(job.task),
      jsonLimit: job.limit,
      formLimit: job.limit,
      queryString: { allowDots: false },
      formidable: formidableOptions(job),
    })
    if (job.task !== 'files') return [read]
    return [read, (ctx, next) => moveAll(job, Reflect.get(ctx.request, 'files')).then(next)]
  },
}
