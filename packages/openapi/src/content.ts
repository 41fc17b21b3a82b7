import { parseSize } from '@bodycap/limits'
import type { Keywords } from '@bodycap/schema/internal'
import { fullPattern } from '@bodycap/text'
import { lookup } from 'mime-types'
import { embed } from './embed'
import { type Field, fieldsOf, spellingOf } from './fields'
import type { Content, Encoding, JsonSchema, Media } from './operation'
import type { FileOptions, Reader } from './reader'

const URLENCODED = 'application/x-www-form-urlencoded'
/** Other names of a type that is listed too. */
const ALIASES = new Set(['*/*+json', 'application/x-msgpack', 'application/vnd.msgpack'])

export const isTypedForm = ({ name }: Reader): boolean => name === 'form' || name === 'body'

/** The bodies that a reader takes, by media type. */
export function contentOf(reader: Reader): Content {
  const content: Content = {}
  for (const type of typesOf(reader)) {
    const media = isTypedForm(reader) ? typedForm(reader, type) : mediaOf(reader, type)
    if (media) content[type] = media
  }
  return content
}

function typesOf({ name, types = ['*/*'], options }: Reader): readonly string[] {
  if (options.type !== undefined) return types.map(fullPattern)
  const accepted = name === 'tempFile' ? acceptedTypes(options) : []
  return accepted.length > 0 ? accepted : types.filter((type) => !ALIASES.has(type))
}

function mediaOf({ name, root, options }: Reader, type: string): Media {
  const schema = root ? embed(root) : {}
  switch (name) {
    case 'text':
      return { schema: { type: 'string' } }
    case 'raw':
    case 'tempFile':
      return { schema: fileSchema(options) }
    case 'urlencoded':
      return { schema: { type: 'object' } }
    case 'multipart':
      return untypedForm(options.files ?? {})
    case 'records':
      // OpenAPI 3.1 cannot speak of lines, so there the schema is that of one.
      return { schema: /[/+]json$/.test(type) ? { type: 'array', items: schema } : schema }
    default:
      return { schema }
  }
}

/** Gives nothing for a type that cannot carry a file which the form needs. */
function typedForm({ root = {}, options }: Reader, type: string): Media | undefined {
  const isMultipart = type.startsWith('multipart/')
  const isForm = isMultipart || type === URLENCODED
  const fields = fieldsOf(root).map((field) =>
    options.uploads && !isMultipart ? asUpload(field) : field,
  )
  const isSent = ({ kind }: Field) => isMultipart || kind !== 'file'
  if (fields.some((field) => field.isRequired && !isSent(field))) return undefined

  const sent = fields.filter(isSent)
  const schema = embed(root.properties ? withOnly(sent, root, isForm) : root, root)
  if (!isForm) return { schema }
  return withEncodings(
    schema,
    sent.map((field) => [field.name, (isMultipart && partOf(field)) || spellingOf(field, options)]),
  )
}

/** With `uploads`, the URL of a resumable upload can stand for a file. */
function asUpload(field: Field): Field {
  if (field.kind !== 'file') return field
  const url = { type: 'string', format: 'uri-reference' }
  return { ...field, kind: 'plain', node: field.isList ? { type: 'array', items: url } : url }
}

function withOnly(fields: Field[], root: Keywords, isForm: boolean): Keywords {
  const required = fields
    .filter(({ name, isRequired }) => (isForm ? isRequired : root.required?.includes(name)))
    .map(({ name }) => name)
  const properties = Object.fromEntries(fields.map(({ name, node }) => [name, node]))
  return { ...root, properties, required: required.length > 0 ? required : undefined }
}

function partOf({ kind, isList, holdsFiles, fileTypes }: Field): Encoding | undefined {
  if (kind === 'file') return fileEncoding(fileTypes)
  return kind === 'nested' && !isList && !holdsFiles
    ? { contentType: 'application/json' }
    : undefined
}

function untypedForm(files: Record<string, FileOptions>): Media {
  const fields = Object.entries(files)
  const properties = fields.map(([name, rule]) => {
    const items = fileSchema(rule)
    const most = rule.max === undefined ? {} : { maxItems: rule.max }
    return [name, rule.max === 1 ? items : { type: 'array', items, ...most }]
  })
  return withEncodings(
    { type: 'object', properties: Object.fromEntries(properties) },
    fields.map(([name, rule]) => [name, fileEncoding(acceptedTypes(rule))]),
  )
}

function withEncodings(schema: JsonSchema, byField: [string, Encoding | undefined][]): Media {
  const encodings = byField.filter((entry): entry is [string, Encoding] => entry[1] !== undefined)
  return encodings.length > 0 ? { schema, encoding: Object.fromEntries(encodings) } : { schema }
}

const fileEncoding = (types: string[]) =>
  types.length > 0 ? { contentType: types.join(', ') } : undefined

function fileSchema({ limit }: FileOptions): JsonSchema {
  const size = limit === undefined ? {} : { maxLength: parseSize(limit, 'The limit') }
  return { type: 'string', format: 'binary', ...size }
}

function acceptedTypes({ accept = [] }: FileOptions): string[] {
  const entries = [accept].flat().flatMap((list) => list.toLowerCase().split(','))
  const typeOf = (entry: string) =>
    entry.includes('/') ? entry : lookup(entry) || 'application/octet-stream'
  return [...new Set(entries.map((entry) => typeOf(entry.trim())))]
}
