import type { AnyRequest } from '@bodycap/limits'
import { Exchange } from '../exchange'
import { RUN, type Runnable } from './define-reader'

/**
 * Runs a reader inside a handler, and gives its result. It cannot forward, so another content type
 * is a 415 and no body a 400.
 */
export async function read<Result>(
  req: AnyRequest,
  reader: { of(req: never): Result },
): Promise<Result> {
  const run = (reader as Partial<Runnable<Result>> | undefined)?.[RUN]
  if (!run) throw new TypeError('read() takes a reader, as in read(req, json())')
  return run(Exchange.withResponse(req, undefined, 'read()'))
}
