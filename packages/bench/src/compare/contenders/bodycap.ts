import type { TempFile } from 'bodycap'
import type { RequestHandler } from 'express'
import { FILE_FIELD } from '../workload/payload'
import { BUFFERED_TASKS, type Contender, finalPath, type Job, MULTIPART_TASKS } from './contender'
import { schemaFor } from './typed-form'

const uploadOptions = ({ limit, folders }: Job) => ({
  limits: { file: limit },
  tempDir: folders.temp,
})

const persist = (job: Job, files: TempFile[] = []) =>
  Promise.all(files.map((file) => file.persist(finalPath(job))))

function typedForm(job: Job, { form }: typeof import('bodycap')): RequestHandler[] {
  const upload = form(schemaFor(job), { tempDir: job.folders.temp })
  return [
    upload,
    async (req, _res, next) => {
      const { [FILE_FIELD]: files, ...value } = upload.of(req)
      await persist(job, files)
      req.body = value
      next()
    },
  ]
}

/** Only size limits are set: the time limits, counts and guards are the defaults. */
export const bodycap: Contender = {
  name: 'bodycap',
  role: 'ours',
  tasks: [...BUFFERED_TASKS, ...MULTIPART_TASKS, 'typed-form'],
  packages: [],

  Express(job) {
    const onExpress: typeof import('bodycap') = require('bodycap')
    const { task, limit } = job
    if (task === 'json') return [onExpress.json({ limit })]
    if (task === 'urlencoded') return [onExpress.urlencoded({ limit })]
    if (task === 'typed-form') return typedForm(job, onExpress)
    const upload = onExpress.multipart(uploadOptions(job))
    if (task === 'fields') return [upload]
    return [
      upload,
      async (req, _res, next) => {
        await persist(job, upload.of(req).files[FILE_FIELD])
        next()
      },
    ]
  },

  Koa(job) {
    const onKoa: typeof import('bodycap/koa') = require('bodycap/koa')
    const { task, limit } = job
    if (task === 'json') return [onKoa.json({ limit })]
    if (task === 'urlencoded') return [onKoa.urlencoded({ limit })]
    const upload = onKoa.multipart(uploadOptions(job))
    if (task === 'fields') return [upload]
    return [
      upload,
      async (ctx, next) => {
        await persist(job, upload.of(ctx).files[FILE_FIELD])
        return next()
      },
    ]
  },
}
