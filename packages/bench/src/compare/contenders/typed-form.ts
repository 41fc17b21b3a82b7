// One form, as its schema would be written for bodycap, and for multer's texts and files.
import type { RequestHandler } from 'express'
import type { ZodType } from 'zod'
import { FILE_FIELD } from '../workload/payload'
import type { Job } from './contender'

const PDF = 'application/pdf'
const zod = (): typeof import('zod') => require('zod')

function expenses(number: ZodType<number>, count: ZodType<number>, flag: ZodType<boolean>) {
  const z = zod()
  const line = z.object({ item: z.string().min(1), quantity: count, price: number })
  const title = z.string().min(1)
  return z.object({ title, email: z.email(), total: number, urgent: flag, lines: z.array(line) })
}

export function schemaFor({ limit }: Job) {
  const z = zod()
  return expenses(z.number(), z.int(), z.boolean()).extend({
    [FILE_FIELD]: z.array(z.file().mime(PDF).max(limit)),
  })
}

/** Validates what multer has read, if the task is the typed form. */
export function zodAfterMulter({ task, limit }: Job): RequestHandler[] {
  if (task !== 'typed-form') return []
  const z = zod()
  const Texts = expenses(z.coerce.number(), z.coerce.number().int(), z.stringbool())
  const Files = z.array(z.object({ mimetype: z.literal(PDF), size: z.number().max(limit) }))
  return [
    (req, _res, next) => {
      Files.parse(req.files)
      req.body = Texts.parse(req.body)
      next()
    },
  ]
}
