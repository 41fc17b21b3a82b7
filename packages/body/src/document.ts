// What JSON and MessagePack share: one value in a body, held to its bounds and then to a schema.
import type { Data, Earlier } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { checkSize } from '@bodycap/errors'
import { type AsGiven, Edits, remember } from '@bodycap/fields/internal'
import type { Limit } from '@bodycap/limits'
import { type Schema, validate } from '@bodycap/schema'
import { Bounds } from './bounds'
import { guard } from './guard'

/** Gives what the handler gets for a document, or throws a 422. */
export type Check = (value: unknown, bounds: Bounds, data: Data) => Promise<unknown>

export function checkBy(schema: Schema | undefined): Check | undefined {
  return schema && ((value, { mostObjects }) => validate(schema, value, mostObjects))
}

export interface Document {
  name: 'json' | 'msgpack'
  check: Check | undefined
  /** The app's own parser, whose value another does not reuse. */
  parser?: unknown
  decode(data: Data, limit: Limit, bounds: Bounds): Promise<unknown>
  isParsed(body: unknown): boolean
}

export interface KeptDocument {
  parser: unknown
  /** Before any schema. */
  value: unknown
  validated?: { output: unknown; asGiven: AsGiven }
}

/** The part of a `reader()` definition that reads such a format, or reuses it. */
export function documentFormat({ name, check, parser, decode, isParsed }: Document) {
  async function accept(data: Data, value: unknown, bounds: Bounds): Promise<unknown> {
    const output = check ? await check(value, bounds, data) : value
    const validated = check && { output, asGiven: remember(output) }
    data.keep({ parser, value, validated } satisfies KeptDocument)
    return output
  }

  async function read(data: Data): Promise<unknown> {
    const limit = data.limit(name)
    const bounds = new Bounds(data.settings.counts, limit.bytes)
    return accept(data, await decode(data, limit, bounds), bounds)
  }

  function reuse({ body, kept, size, hasBytes }: Earlier<KeptDocument>, data: Data): unknown {
    if (hasBytes && kept?.parser !== parser) return read(data)
    const limit = data.limit(name)
    const bounds = new Bounds(data.settings.counts, limit.bytes)
    checkSize(size, limit)
    guard(kept ? kept.value : body, bounds)
    if (!kept) return accept(data, body, bounds)
    return check ? accept(data, inputFor(kept, body), bounds) : body
  }

  return { format: name, read, reuse, isParsed, wrapErrors: false }
}

/** A second schema starts from what was sent, and not from the first's output, but sees its edits. */
function inputFor({ value, validated }: KeptDocument, body: unknown): unknown {
  if (!validated || body !== validated.output) return body
  if (!isRecord(value) || !isRecord(body)) return value
  const { keys, changed } = new Edits(validated.asGiven(), body)
  const untouched = Object.entries(value).filter(([key]) => !keys.has(key))
  return { ...Object.fromEntries(untouched), ...changed }
}
