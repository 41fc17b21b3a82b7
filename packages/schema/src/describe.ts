import { isRecord } from '@bodycap/core/internal'
import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { isEmpty, type Keywords } from './json-schema'
import type { Schema } from './validate'

interface ValibotStep {
  type: string
  requirement?: unknown
}

/** By vendor: what makes its converter leave open what it cannot describe, and not throw. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown>> = {
  zod: { unrepresentable: 'any' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
  valibot: {
    errorMode: 'ignore',
    // Its converter knows nothing of files, whose limits must be known before they arrive.
    overrideSchema: (context: { valibotSchema: ValibotStep; jsonSchema: Keywords }) =>
      withKind(context.jsonSchema, context.valibotSchema),
    overrideAction: (context: { valibotAction: ValibotStep; jsonSchema: Keywords }) =>
      withFileRule(context.jsonSchema, context.valibotAction),
  },
}

function withKind(node: Keywords, { type }: ValibotStep): Keywords | undefined {
  if (type === 'file' || type === 'blob') return { ...node, type: 'string', format: 'binary' }
  return type === 'loose_object' ? { ...node, additionalProperties: true } : undefined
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
function withOpenObjects(parent: object): Keywords {
  const open = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(open)
    if (!isRecord(node)) return node
    const isBare = node.type === 'object' && node.properties && isEmpty(node.properties)
    return isBare ? { additionalProperties: true, ...node } : withOpenObjects(node)
  }
  return Object.fromEntries(Object.entries(parent).map(([key, node]) => [key, open(node)]))
}

/** The JSON Schema of what a schema takes in. */
export function describe(schema: Schema, owner: string): Keywords {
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
    const libraryOptions = LIBRARY_OPTIONS[vendor]
    const root = jsonSchema.input({ target: 'draft-2020-12', libraryOptions })
    return vendor === 'arktype' ? withOpenObjects(root) : root
  } catch (cause) {
    const reason = (cause as Error | undefined)?.message
    throw new TypeError(`The schema of ${owner} cannot describe itself (${reason}). ${advice}`, {
      cause,
    })
  }
}
