// What text and raw bodies share: the content as it is, under a limit or capped at it.
import type { Capped, Data, Earlier } from '@bodycap/core'
import { checkSize } from '@bodycap/errors'
import type { Limit } from '@bodycap/limits'

export interface CappedOption {
  /** Stop at the limit and give a `Capped`, in place of a 413. */
  capped?: boolean
}

interface Whole<T> extends CappedOption {
  name: 'text' | 'raw'
  read(data: Data, limit: Limit): Promise<Capped<T>>
  /** Gives the value for the bytes of what another library has read. */
  fromBytes(bytes: Buffer, isCut: boolean): T
}

interface Kept {
  /** How many bytes a `Capped` value has, or false for a plain one. */
  shape: number | false
  foreign?: string | Buffer
}

/** The part of a `reader()` definition that reads such a format, or reuses it. */
export function wholeFormat<T>({ name, capped = false, read, fromBytes }: Whole<T>) {
  function give(
    data: Data,
    content: Capped<T>,
    earlier?: Earlier<Kept>,
    foreign?: Kept['foreign'],
  ) {
    const shape = capped && content.written
    if (earlier?.kept?.shape === shape) return earlier.body
    data.keep({ shape, foreign } satisfies Kept)
    return capped ? content : content.value
  }

  async function reuse(earlier: Earlier<Kept>, data: Data): Promise<unknown> {
    const limit = data.limit(name)
    if (earlier.hasBytes) return give(data, await read(data, limit), earlier)
    if (!capped) checkSize(earlier.size, limit)
    const foreign = earlier.kept?.foreign ?? (earlier.body as string | Buffer)
    const all = typeof foreign === 'string' ? Buffer.from(foreign) : foreign
    const bytes = capped ? all.subarray(0, limit.bytes) : all
    const complete = bytes.length === all.length
    const content = { value: fromBytes(bytes, !complete), written: bytes.length, complete }
    return give(data, content, earlier, foreign)
  }

  const readAnew = async (data: Data) => give(data, await read(data, data.limit(name)))
  return { name, format: name, read: readAnew, reuse, wrapErrors: false }
}
