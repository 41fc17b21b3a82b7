import { isRecord } from '@bodycap/core/internal'
import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { isEmpty, type Keywords } from './json-schema'
import type { Schema } from './validate'

interface ValibotStep {
  type: string
  requirement?: unknown
  wrapped?: ValibotStep
  class?: unknown
}

interface ZodPart {
  _zod: { bag: { Class?: unknown } }
}

const FILE: Keywords = { type: 'string', format: 'binary' }
const isFileClass = (made: unknown) => made === File || made === Blob

/** More keywords for a part of a Zod or Valibot schema, to say what JSON Schema cannot. */
export type Annotate = (part: object) => object | undefined

type Convert = (libraryOptions?: Record<string, unknown>) => Keywords

/** By vendor: what makes its converter leave open what it cannot describe, and not throw. */
const DESCRIBERS: Record<string, (convert: Convert, annotate?: Annotate) => Keywords> = {
  zod: (convert, annotate) =>
    convert({
      unrepresentable: 'any',
      override: ({ zodSchema: part, jsonSchema }: { zodSchema: ZodPart; jsonSchema: Keywords }) =>
        Object.assign(jsonSchema, isFileClass(part._zod.bag.Class) && FILE, annotate?.(part)),
    }),
  arktype: (convert) =>
    fromArkType(
      convert({
        // Only an object can go on to have rules on its `size` and `type`.
        fallback: ({ base, proto }: { base: unknown; proto?: unknown }) =>
          isFileClass(proto) ? { ...FILE, type: 'object' } : base,
      }),
    ),
  valibot: describeValibot,
}

/** A lazy schema may make new parts on every pass. */
const MOST_PASSES = 8

/**
 * Valibot's converter knows nothing of files, nor of `nonOptional()` and its kin. What those wrap
 * is converted as a definition, on the pass after the one that met it.
 */
function describeValibot(convert: Convert, annotate?: Annotate): Keywords {
  const wrapped: unknown[] = []
  function unwrap({ type, wrapped: inner }: ValibotStep): Keywords | undefined {
    if (!type.startsWith('non_')) return undefined
    if (!wrapped.includes(inner)) wrapped.push(inner)
    const at = wrapped.indexOf(inner)
    const target = at < defined ? { $ref: `#/$defs/wrapped${at}` } : {}
    return type === 'non_optional' ? target : { ...target, not: { type: 'null' } }
  }
  let defined = 0
  for (let pass = 1; ; pass++, defined = wrapped.length) {
    const root = convert({
      errorMode: 'ignore',
      definitions: Object.fromEntries(wrapped.map((inner, at) => [`wrapped${at}`, inner])),
      overrideSchema({ valibotSchema: part, jsonSchema: node }: Override<'valibotSchema'>) {
        return { ...node, ...kindOf(part), ...unwrap(part), ...annotate?.(part) }
      },
      overrideAction: ({ valibotAction, jsonSchema }: Override<'valibotAction'>) =>
        withFileRule(jsonSchema, valibotAction),
    })
    if (defined === wrapped.length || pass === MOST_PASSES) return root
  }
}

type Override<Key extends string> = Record<Key, ValibotStep> & { jsonSchema: Keywords }

function kindOf({ type, class: made }: ValibotStep): Keywords | undefined {
  if (type === 'file' || type === 'blob' || isFileClass(made)) return FILE
  return type === 'loose_object' ? { additionalProperties: true } : undefined
}

function withFileRule(file: Keywords, { type, requirement }: ValibotStep): Keywords | undefined {
  if (file.format !== 'binary') return undefined
  if (type === 'max_size' || type === 'size') {
    return { ...file, maxLength: Math.min(requirement as number, file.maxLength ?? Infinity) }
  }
  if (type !== 'mime_type') return undefined
  return { ...file, anyOf: (requirement as string[]).map((name) => ({ contentMediaType: name })) }
}

/** ArkType describes its `object` as one with no members, which would drop all that was sent. */
function fromArkType(parent: object): Keywords {
  const open = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(open)
    if (!isRecord(node)) return node
    if (node.format === 'binary') return arkTypeFile(node.properties ?? {})
    const isBare = node.type === 'object' && node.properties && isEmpty(node.properties)
    return isBare ? { additionalProperties: true, ...node } : fromArkType(node)
  }
  return Object.fromEntries(Object.entries(parent).map(([key, node]) => [key, open(node)]))
}

function arkTypeFile({ size, type }: { size?: Record<string, number>; type?: Keywords }): Keywords {
  const { maximum = Infinity, exclusiveMaximum = Infinity } = size ?? {}
  const maxLength = Math.min(maximum, Math.ceil(exclusiveMaximum) - 1)
  const names = (type?.enum ?? (type?.const ? [type.const] : undefined)) as string[] | undefined
  return {
    ...FILE,
    ...(maxLength < Infinity && { maxLength }),
    ...(names && { anyOf: names.map((name) => ({ contentMediaType: name })) }),
  }
}

/** The JSON Schema of what a schema takes in. */
export function describe(schema: Schema, owner: string, annotate?: Annotate): Keywords {
  const standard: Schema['~standard'] & Partial<Pick<StandardJSONSchemaV1.Props, 'jsonSchema'>> =
    schema['~standard']
  const { vendor, jsonSchema } = standard
  const advice = `Pass the JSON Schema of its input, as in ${owner.slice(0, -1)}schema, { jsonSchema })`
  if (typeof jsonSchema?.input !== 'function') {
    const wrapping = ', or wrap it in toStandardJsonSchema() from @valibot/to-json-schema'
    throw new TypeError(
      `${owner} needs to know what each field is, and this ${vendor} schema cannot describe ` +
        `itself. ${advice}${vendor === 'valibot' ? wrapping : ''}`,
    )
  }
  try {
    const convert: Convert = (libraryOptions) =>
      jsonSchema.input({ target: 'draft-2020-12', libraryOptions })
    return DESCRIBERS[vendor]?.(convert, annotate) ?? convert()
  } catch (cause) {
    const reason = (cause as Error | undefined)?.message
    throw new TypeError(`The schema of ${owner} cannot describe itself (${reason}). ${advice}`, {
      cause,
    })
  }
}
