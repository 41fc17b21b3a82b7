import type { Contextual, FormOptions, QueryOptions, WithTempFiles } from '@bodycap/form'
import * as typed from '@bodycap/form'
import { named } from '@bodycap/limits/internal'
import type { TempFile } from '@bodycap/multipart'
import type { Schema } from '@bodycap/schema'
import type { Context } from 'koa'
import { adapt, type KoaReader } from './adapt'
import type { KoaMiddleware } from './context'

/** Reads a form of either encoding into `ctx.request.body`, as the schema's output. */
export function form<T, Ctx = Context, File = TempFile>(
  schema: Schema<T>,
  options?: FormOptions<Ctx, File> & { contextual?: false },
): KoaReader<WithTempFiles<T, File>>
export function form<T, Ctx = Context, File = TempFile>(
  schema: Schema<T>,
  options: FormOptions<Ctx, File> & { contextual: true },
): KoaReader<Contextual<WithTempFiles<T, File>>>
export function form<T, Ctx = Context, File = TempFile>(
  schema: Schema<T>,
  options?: FormOptions<Ctx, File>,
): KoaReader<WithTempFiles<T, File> | Contextual<WithTempFiles<T, File>>>
export function form<Ctx, File>(
  schema: Schema,
  options?: FormOptions<Ctx, File>,
): KoaReader<unknown> {
  return adapt(typed.form(schema, options))
}

/** As `form()`, and takes JSON and MessagePack too, with their own types and limits. */
export const body = ((schema: Schema, options?: FormOptions<Context>) =>
  adapt(typed.body(schema, options))) as typeof form

/** Reads the query string into `ctx.query`, by the rules of `form()`. A misfit is a 422. */
export function query<T>(
  schema: Schema<T>,
  options?: QueryOptions & { contextual?: false },
): KoaReader<T>
export function query<T>(
  schema: Schema<T>,
  options: QueryOptions & { contextual: true },
): KoaReader<Contextual<T>>
export function query<T>(schema: Schema<T>, options?: QueryOptions): KoaReader<T | Contextual<T>>
export function query(schema: Schema, options?: QueryOptions): KoaReader<unknown> {
  return adapt(typed.query(schema, options))
}

/** Reads the route's parameters into `ctx.params`, by the rules of `form()`. A misfit is a 404. */
export function params<T>(schema: Schema<T>, options?: typed.SchemaOptions): KoaReader<T> {
  const reader = adapt(typed.params(schema, options))
  const middleware: KoaMiddleware = async (ctx, next) => {
    try {
      await reader(ctx, async () => {})
    } catch (error) {
      // Koa has no next route to go on to.
      if (error === 'route') (ctx as Context).throw(404)
      throw error
    }
    Object.assign(ctx, { params: reader.of(ctx) })
    await next()
  }
  return Object.assign(named(reader.name, middleware), reader)
}
