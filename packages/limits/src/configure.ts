import { type Callback, type Context, contextOf, type Middleware } from './context'
import type { ExpressRequest } from './express-types'
import type { LimitsInit } from './limits'
import { named, passOn } from './middleware'
import { checkOptions } from './options'
import { type Layer, SETTING_RULES, type Settings, toLayer } from './settings'

/** A value, or a function of the request that gives one, or `undefined` to change nothing. */
export type PerRequest<Value, Subject = ExpressRequest> =
  Value | Callback<[subject: Subject], Value | undefined | PromiseLike<Value | undefined>>

/** Middleware that puts settings in force for all that follows it. It reads nothing. */
export function configure<Subject = ExpressRequest>(
  settings: PerRequest<Settings, Subject>,
): Middleware {
  return layering('configure', settings, (values) => {
    checkOptions(values, SETTING_RULES, 'configure()')
    return toLayer(values, 'configure()')
  })
}

/** Short for `configure({ limits })`. */
export function limits<Subject = ExpressRequest>(
  sizes: PerRequest<LimitsInit, Subject>,
): Middleware {
  return layering('limits', sizes, (values) => toLayer({ limits: values ?? null }, 'limits()'))
}

function layering<Value extends object, Subject>(
  name: string,
  source: PerRequest<Value, Subject>,
  parse: (value: Value) => Layer,
): Middleware {
  if (typeof source !== 'function') {
    const layer = parse(source)
    return named<Middleware>(name, (req, res, next) => {
      const context = contextOf(req, res)
      context.scope = context.scope.with(layer)
      next()
    })
  }
  const apply = async (context: Context) => {
    const value = await source(context.subject as Subject)
    if (value !== undefined) context.scope = context.scope.with(parse(value))
  }
  return named<Middleware>(name, (req, res, next) => passOn(apply(contextOf(req, res)), next))
}
