import { checkOptions } from '@bodycap/limits'
import type { Schema } from '@bodycap/schema'
import { FormPlan, SCHEMA_RULES, type SchemaOptions } from './form-plan'
import type { SentField } from './sent/sent'
import { isList, variantsAt } from './shape/shape'
import { defineUrlReader, NEXT_ROUTE, type UrlReader } from './url-reader'

type RawParams = Record<string, string | string[] | undefined>

/** By result: the router's own params, so that a second `params()` also starts from text. */
const originals = new WeakMap<object, RawParams>()

/**
 * Reads the route's parameters into `req.params`, by the rules of `form()`. If they do not fit, the
 * request goes on to the next route.
 */
export function params<T>(schema: Schema<T>, options: SchemaOptions = {}): UrlReader<'params', T> {
  checkOptions(options, SCHEMA_RULES, 'params()')
  const plan = new FormPlan('params()', schema, options)

  function toFields([name, sent]: [string, RawParams[string]]): SentField[] {
    if (sent === undefined) return []
    const keys = plan.names.keysOf(name)
    const segments = [sent].flat().map(String)
    // A wildcard comes as its segments.
    const takesList = variantsAt(plan.shape, keys).some(isList)
    return (takesList ? segments : [segments.join('/')]).map((value) => ({ name, keys, value }))
  }

  return defineUrlReader(
    { name: 'params', schema, options },
    async (req, { subject, scope }, next) => {
      const holder = subject as { params?: RawParams; route?: unknown; next?: unknown }
      // Express leaves `route` set after a route, but gives only `use()` its router's own `next`.
      const isInRoute = subject !== req || (holder.route && holder.next !== next)
      if (!holder.params || !isInRoute) {
        throw new TypeError("params() works only in a route, as in get('/:id', params(…), handler)")
      }
      const raw = originals.get(holder.params) ?? holder.params
      const form = plan.begin(scope)
      for (const field of Object.entries(raw).flatMap(toFields)) form.add(field)
      const { value, issues } = await plan.check(form)
      if (issues.length > 0) return NEXT_ROUTE
      if (typeof value === 'object' && value !== null) originals.set(value, raw)
      return value
    },
  ) as UrlReader<'params', T>
}
