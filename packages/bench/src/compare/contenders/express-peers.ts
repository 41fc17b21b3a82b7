import { writeFile } from 'node:fs'
import { promisify } from 'node:util'
import parsers from 'body-parser'
import type { RequestHandler } from 'express'
import makeForm, { json, multipart, type Options } from 'formidable'
import makeMulter from 'multer'
import { FILE_FIELD } from '../workload/payload'
import {
  BUFFERED_TASKS,
  type Contender,
  finalName,
  finalPath,
  type Job,
  MULTIPART_TASKS,
} from './contender'
import { zodAfterMulter } from './typed-form'

// Cheaper than the promise version, which makes a FileHandle for each call.
const write = promisify(writeFile)

export const bodyParser: Contender = {
  name: 'body-parser',
  role: 'peer',
  tasks: BUFFERED_TASKS,
  packages: ['body-parser'],
  Express: ({ task, limit }) => [
    task === 'json' ? parsers.json({ limit }) : parsers.urlencoded({ limit, extended: true }),
  ],
}

function multerWith(storage: makeMulter.StorageEngine, job: Job): RequestHandler[] {
  const upload = makeMulter({ storage, limits: { fileSize: job.limit } })
  return [upload.array(FILE_FIELD), ...zodAfterMulter(job)]
}

/** Streams each file straight to its final name, with no temp file to rename. */
export const multer: Contender = {
  name: 'multer',
  role: 'peer',
  tasks: [...MULTIPART_TASKS, 'typed-form'],
  packages: ['multer', 'zod'],
  Express(job) {
    const storage = makeMulter.diskStorage({
      destination: job.folders.final,
      filename: (_req, _file, done) => done(null, finalName()),
    })
    return multerWith(storage, job)
  },
}

/** Holds whole files in memory, so it is an honest choice for small ones only. */
export const multerInMemory: Contender = {
  name: 'multer-memory',
  role: 'peer',
  tasks: ['small-files', 'typed-form'],
  packages: ['multer'],
  Express: (job) => [
    ...multerWith(makeMulter.memoryStorage(), job),
    async (req, _res, next) => {
      const files = req.files as Express.Multer.File[]
      await Promise.all(files.map((file) => write(finalPath(job), file.buffer)))
      next()
    },
  ],
}

/** Only the one plugin that the task needs, and each file straight to its final name. */
export function formidableOptions({ task, limit, folders }: Job): Options {
  // Its types call the plugins strings.
  const enabledPlugins = [task === 'json' ? json : multipart] as never
  return { enabledPlugins, maxFileSize: limit, uploadDir: folders.final, filename: finalName }
}

/** It sits out the urlencoded form, as it does not nest names. */
export const formidable: Contender = {
  name: 'formidable',
  role: 'peer',
  tasks: ['json', ...MULTIPART_TASKS],
  packages: ['formidable'],
  Express(job) {
    const options = formidableOptions(job)
    return [
      (req, _res, next) =>
        makeForm(options).parse(req, (error, fields) => {
          if (error) return next(error)
          req.body = fields
          // It wraps each text of a form in an array.
          if (job.task !== 'json') for (const name in fields) req.body[name] = fields[name]?.[0]
          next()
        }),
    ]
  },
}
