// A few hundred bytes that inflate to millions of records, or of values in them.
import { z } from 'zod'
import { compressed, fill, jsonArray, MiB, type Shape } from '../shape'

const linesOf = (line: string, schema?: z.ZodType): Shape => ({
  reader: ({ records }) => records({ schema }),
  body: (scale) =>
    compressed({ type: 'application/x-ndjson', bytes: fill(40 * MiB * scale, `${line}\n`) }),
})

export const RECORDS: Record<string, Shape> = {
  'records-blank-lines': linesOf(''),
  'records-zeros': linesOf('0'),
  'records-empty-rows': linesOf('{}', z.object({})),
  'records-key-1023': linesOf('{"1023":0}'),
  'records-long-lists': linesOf(jsonArray(500_000, '0'), z.array(z.int())),
}
