import * as connect from '@bodycap/limits'
import type { Context } from 'koa'
import { adapt } from './adapt'
import type { KoaMiddleware } from './context'

/** Middleware that puts settings in force for all that follows it. It reads nothing. */
export function configure<Ctx = Context>(
  settings: connect.PerRequest<connect.Settings, Ctx>,
): KoaMiddleware {
  return adapt(connect.configure(settings))
}

/** Short for `configure({ limits })`. */
export function limits<Ctx = Context>(
  sizes: connect.PerRequest<connect.LimitsInit, Ctx>,
): KoaMiddleware {
  return adapt(connect.limits(sizes))
}
