import type {
  $Command,
  S3Client,
  S3ClientResolvedConfig,
  ServiceInputTypes,
  ServiceOutputTypes,
} from '@aws-sdk/client-s3'
import { failure } from './failure'
import type { Sdk } from './sdk'

export interface Connection {
  client: S3Client
  sdk: Sdk
  timeout: number | false
}

/** Sends one command, with the client's own retries. It ends at once on the timeout or `signal`. */
export async function call<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
  { client, timeout }: Connection,
  command: $Command<Input, Output, S3ClientResolvedConfig, ServiceInputTypes, ServiceOutputTypes>,
  signal?: AbortSignal,
): Promise<Output> {
  signal?.throwIfAborted()
  const controller = new AbortController()
  const onAbort = () => controller.abort(signal?.reason)
  const onTimeout = () =>
    controller.abort(failure('ETIMEDOUT', `S3 took over ${timeout} ms, the timeout of s3()`))
  const timer = timeout === false ? undefined : setTimeout(onTimeout, timeout)
  signal?.addEventListener('abort', onAbort)
  try {
    // The SDK does not look at its signal while it waits for credentials or between retries.
    const abortSignal = controller.signal
    return await unlessAborted(client.send(command, { abortSignal }), abortSignal)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', onAbort)
  }
}

/** Stops waiting for `work` when `signal` aborts. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = () => reject(signal.reason)
    signal.addEventListener('abort', onAbort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort))
  })
}
