import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Brake, Result } from './brake'
import { List, type Payload } from './zod-list'

interface Context {
  brake: Brake
  /** The innermost array, tuple or record that is going through its items. */
  list?: List
}

type Run = (payload: Payload, context: Context) => Payload | Promise<Payload>

interface ZodSchema {
  _zod: {
    def: { type: string } & Record<string, unknown>
    innerType: ZodSchema
    constr: new (def: object) => ZodSchema
    run: Run
  }
  safeParseAsync(
    value: unknown,
    context: Context,
  ): Promise<{ data: unknown; error?: { issues: StandardSchemaV1.Issue[] } }>
}

/** Where a definition holds the schemas that it is made of, and the one for each of many items. */
const PARTS = ['innerType', 'in', 'out', 'left', 'right', 'items', 'options']
const ITEMS = ['element', 'valueType', 'rest', 'catchall']

const twins = new WeakMap<ZodSchema, ZodSchema>()

/**
 * Zod's `validate` starts over on meeting an async check. That runs the check twice, and if the
 * first run rejects, nothing handles it and the process ends.
 */
export async function runZod(
  schema: StandardSchemaV1,
  value: unknown,
  brake: Brake,
): Promise<Result> {
  if (!('safeParseAsync' in schema)) return schema['~standard'].validate(value)
  const zod = schema as unknown as ZodSchema
  // Zod spreads this, and V8 is slow to add a member to such a copy.
  const context = { async: true, brake, list: undefined }
  // Zod 3 has no `_zod`.
  const { data, error } = await (zod._zod ? twinOf(zod) : zod).safeParseAsync(value, context)
  return error ? { issues: error.issues } : { value: data }
}

/** Zod cannot be told to stop, so a copy of the schema runs, in which every list heeds the brake. */
function twinOf(schema: ZodSchema): ZodSchema {
  if (!twins.has(schema)) twins.set(schema, copy(schema))
  return twins.get(schema) as ZodSchema
}

function copy(schema: ZodSchema): ZodSchema {
  const { def, constr: Schema } = schema._zod
  if (def.type === 'lazy') {
    const getter = () => twinOf(schema._zod.innerType)
    return new Schema({ type: 'lazy', checks: def.checks, error: def.error, getter })
  }
  const parts: Record<string, unknown> =
    def.type === 'object' ? { shape: copyShape(def.shape) } : {}
  for (const key of [...PARTS, ...ITEMS]) {
    const part = def[key] as ZodSchema | ZodSchema[] | undefined
    if (Array.isArray(part)) parts[key] = part.map(twinOf)
    else if (part?._zod) parts[key] = ITEMS.includes(key) ? asItem(twinOf(part)) : twinOf(part)
  }
  if (Object.keys(parts).length === 0) return schema
  // A default is a getter, which must stay one.
  const { getOwnPropertyDescriptors: membersOf } = Object
  const twin = new Schema(Object.defineProperties({}, { ...membersOf(def), ...membersOf(parts) }))
  return ITEMS.some((key) => key in parts) ? asList(twin) : twin
}

/** By getters, as an object may hold itself. */
function copyShape(shape: unknown): object {
  const members = shape as Record<PropertyKey, ZodSchema>
  const twin = {}
  for (const key of Reflect.ownKeys(members)) {
    const get = () => twinOf(members[key] as ZodSchema)
    Object.defineProperty(twin, key, { get, enumerable: true })
  }
  return twin
}

function asList(list: ZodSchema): ZodSchema {
  const { run } = list._zod
  list._zod.run = (payload, context) => {
    const outer = context.list
    context.list = new List(context.brake)
    const result = run(payload, context)
    context.list = outer
    return result
  }
  return list
}

function asItem(item: ZodSchema): ZodSchema {
  const run: Run = (payload, context) => {
    const start = () => item._zod.run(payload, context)
    return context.list ? context.list.take(payload, start) : start()
  }
  // The item may be the app's own schema, which must not change.
  const _zod = Object.create(item._zod, { run: { value: run } })
  return Object.create(item, { _zod: { value: _zod } })
}
