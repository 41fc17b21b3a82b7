import type { WithTempFiles } from 'bodycap'
import { z } from 'zod'

export const LARGEST_FILE_MIB = 20
export const RECEIPT_TYPES = ['application/pdf', 'image/png', 'image/jpeg']

const MiB = 1024 ** 2

const Line = z.object({
  what: z.string().trim().min(1, 'Say what this was for'),
  amount: z.number('Enter an amount').positive('Enter more than zero'),
})

/** All the parsing, limiting and validating that the page needs. */
export const Claim = z.object({
  name: z.string().trim().min(1, 'Enter your name'),
  email: z.email('This does not look like an e-mail address').optional(),
  urgent: z.boolean(),
  lines: z.array(Line).min(1, 'List at least one expense'),
  receipt: z
    .file('Attach a receipt')
    .max(LARGEST_FILE_MIB * MiB)
    .mime(RECEIPT_TYPES, 'By its content, this is not a PDF, PNG or JPEG'),
  extras: z.array(z.file().max(LARGEST_FILE_MIB * MiB)).max(3, 'Attach at most three'),
})

export type Claim = WithTempFiles<z.infer<typeof Claim>>
