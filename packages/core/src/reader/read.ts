import type { AnyRequest } from '@bodycap/limits'
import { RequestBody } from '../request-body'
import { descriptionOf } from './reader'

/**
 * Runs a reader inside a handler, and gives its result. It cannot forward, so another content type
 * is a 415 and no body a 400.
 */
export async function read<Result>(
  req: AnyRequest | Request,
  reader: { of(req: never): Result },
): Promise<Result> {
  const run = descriptionOf(reader)?.run
  if (!run) throw new TypeError('read() takes a reader, as in read(req, json())')
  return run(RequestBody.inHandler(req, undefined, 'read()')) as Promise<Result>
}
