// One form, as its schema would be written for bodycap, and for multer's texts and files.
import type { RequestHandler } from 'express'
import { z } from 'zod'
import { FILE_FIELD } from '../workload/payload'
import type { Job } from './contender'

const PDF = 'application/pdf'

function expenses(number: z.ZodType<number>, count: z.ZodType<number>, flag: z.ZodType<boolean>) {
  const line = z.object({ item: z.string().min(1), quantity: count, price: number })
  const title = z.string().min(1)
  return z.object({ title, email: z.email(), total: number, urgent: flag, lines: z.array(line) })
}

export const schemaFor = ({ limit }: Job) =>
  expenses(z.number(), z.int(), z.boolean()).extend({
    [FILE_FIELD]: z.array(z.file().mime(PDF).max(limit)),
  })

/** Validates what multer has read, if the task is the typed form. */
export function zodAfterMulter({ task, limit }: Job): RequestHandler[] {
  if (task !== 'typed-form') return []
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
