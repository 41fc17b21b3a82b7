import { inspect } from 'node:util'
import { type Description, descriptionOf } from '@bodycap/core/internal'
import type { Size } from '@bodycap/limits'
import { aSchema, type Schema } from '@bodycap/schema'
import { describe, type Keywords } from '@bodycap/schema/internal'

export interface FileOptions {
  limit?: Size
  accept?: string | readonly string[]
  max?: number
}

/** The options of any reader, as far as they show in its description. */
export interface Options extends FileOptions {
  type?: unknown
  jsonSchema?: Keywords
  contextual?: boolean
  separators?: Record<string, string>
  files?: Record<string, FileOptions>
  uploads?: unknown
  verify?: unknown
  onFile?: unknown
  budget?: unknown
}

export interface Reader extends Description {
  options: Options
  /** The JSON Schema of what it takes in, if it has a schema. */
  root: Keywords | undefined
}

export function readerOf(middleware: unknown): Reader {
  const description = descriptionOf(middleware)
  if (!description) {
    throw new TypeError(`openapi() takes readers, such as json(), and not ${inspect(middleware)}`)
  }
  const { name, schema } = description
  const options: Options = description.options
  return { ...description, options, root: options.jsonSchema ?? jsonSchemaOf(name, schema) }
}

function jsonSchemaOf(name: string, schema: unknown): Keywords | undefined {
  if (!aSchema.accepts(schema)) return undefined
  const standard = (schema as Schema)['~standard']
  if ('jsonSchema' in standard) return describe(schema as Schema, `${name}()`)
  throw new TypeError(
    `openapi() cannot describe the ${standard.vendor} schema of ${name}(), which gives no JSON Schema. ` +
      'For Valibot, wrap it in toStandardJsonSchema() from @valibot/to-json-schema',
  )
}
