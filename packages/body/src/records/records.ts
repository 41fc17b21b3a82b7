import { type Data, type Earlier, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { alreadyRead, checkSize, tooLarge, tooManyRecords } from '@bodycap/errors'
import type { ExpressRequest } from '@bodycap/limits'
import { asError, mostRecords } from '@bodycap/limits/internal'
import { aSchema, type Schema, validate } from '@bodycap/schema'
import { copyCost } from '@bodycap/schema/internal'
import {
  CHARSET_RULES,
  type CharsetOptions,
  declaredCharset,
  decodeBytes,
  fallbackCharset,
  typeMatcher,
} from '@bodycap/text'
import { Bounds } from '../bounds'
import { guard } from '../guard'
import { isParsedJson as isParsed, JSON_TYPES } from '../json'
import { decodeJson } from '../json-parse'
import { Expansion } from './expansion'
import { type Layout, notAnArray, Splitter } from './splitter'
import { Transcoder } from './transcode'

export interface RecordsOptions<T = unknown, Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions {
  /** A Standard Schema of one record. A misfit is a 422, and the reader no longer forwards. */
  schema?: Schema<T>
}

/** Records come in batches, and each is parsed only when the loop asks for it. */
type Batches<Raw> = AsyncIterable<Iterable<Raw>> | Iterable<Iterable<Raw>>
type Parse<Raw> = (raw: Raw, bounds: Bounds, field: string) => unknown

const TYPES = ['application/x-ndjson', 'application/jsonl', 'application/json']
const rules = { ...CHARSET_RULES, schema: aSchema }
const isJson = typeMatcher(JSON_TYPES)
const layoutOf = (type: string): Layout => (isJson(type) ? 'array' : 'lines')
const mayBeEmpty = (type: string) => layoutOf(type) === 'lines'

/**
 * Makes `req.body` an async iterable of the lines of NDJSON, or of the items of a JSON array. One is
 * held at a time, under the `record` limit, and the `records` limit binds the body. The loop throws
 * a `BodyError` for a fault, and leaving it discards the rest.
 */
export function records<T = unknown, Subject = ExpressRequest>(
  options: RecordsOptions<T, Subject> = {},
): Reader<AsyncIterable<T>> {
  const schema = options?.schema

  function read(data: Data): AsyncIterable<T> {
    const limit = data.limit('records')
    checkSize(data.length ?? 0, limit)
    const { lossy } = options
    const transcoder = new Transcoder(declaredCharset(data.type) ?? fallbackCharset(options), lossy)
    const expansion = new Expansion(data)
    const batches = split(data, data.open(limit), transcoder, expansion)
    return loopOver(data, batches, expansion, (bytes, bounds, field) =>
      decodeJson(decodeBytes(bytes, transcoder.charset, { lossy }, field), bounds, field),
    )
  }

  /** For an array that `json()` or another library has parsed whole. */
  function reuse({ body, size }: Earlier, data: Data): AsyncIterable<T> {
    if (Symbol.asyncIterator in Object(body)) throw alreadyRead('records()')
    if (!Array.isArray(body)) throw notAnArray()
    checkSize(size, data.limit('records'))
    const limit = data.settings.limit('record')
    return loopOver(data, [body], new Expansion(data), (value, bounds, field) => {
      guard(value, bounds, field)
      const isOver = size > limit.bytes && Buffer.byteLength(JSON.stringify(value)) > limit.bytes
      if (isOver) throw tooLarge(limit, `The record ${field}`, field)
      return value
    })
  }

  function loopOver<Raw>(
    data: Data,
    batches: Batches<Raw>,
    expansion: Expansion,
    parse: Parse<Raw>,
  ): AsyncIterable<T> {
    const { counts } = data.settings
    const { bytes: recordSize } = data.settings.limit('record')
    const most = mostRecords(counts, data.limit('records').bytes)
    let isTaken = false
    return {
      async *[Symbol.asyncIterator]() {
        if (isTaken) throw alreadyRead('an earlier loop over its records')
        isTaken = true
        let index = 0
        try {
          for await (const batch of batches) {
            for (const raw of batch) {
              if (index >= most) throw tooManyRecords(most)
              const bounds = new Bounds(counts, recordSize)
              const value = parse(raw, bounds, `[${index}]`)
              const objects = schema ? copyCost(value, bounds.mostObjects) : bounds.objects
              expansion.countRecord(objects, !!schema)
              yield schema ? validate(schema, value, undefined, index) : (value as T)
              index++
            }
          }
        } catch (error) {
          throw data.refuse(asError(error))
        }
      },
    }
  }

  const format = (type: string) => (layoutOf(type) === 'array' ? 'json' : 'records')
  const definition = { name: 'records', type: TYPES, rules, schema, required: !!schema, format }
  const reading = { read, reuse, mayBeEmpty, isParsed, wrapErrors: false }
  return reader<AsyncIterable<T>, Subject>({ ...definition, ...reading }, options)
}

function split(
  data: Data,
  chunks: AsyncIterable<Buffer>,
  transcoder: Transcoder,
  expansion: Expansion,
): Batches<Buffer> {
  const splitter = new Splitter(layoutOf(data.type.value), data.settings.limit('record'))
  const { memory } = data
  return (async function* () {
    for await (const chunk of chunks) {
      expansion.countBytes(chunk.length)
      const { held, commas } = splitter
      memory.take(chunk.length)
      yield splitter.split(transcoder.convert(chunk))
      expansion.countCommas(splitter.commas - commas)
      memory.release(held + chunk.length)
      memory.take(splitter.held)
    }
    yield splitter.split(transcoder.convert())
    yield splitter.finish()
  })()
}
