import { Data } from '@bodycap/core'
import {
  makePlan,
  RequestBody,
  type Sink,
  STREAM_RULES,
  type StreamOptions,
  Turn,
  unsupportedType,
} from '@bodycap/core/internal'
import type { FileInfo } from '@bodycap/files'
import { FileSink, Uploads } from '@bodycap/files/internal'
import { type AnyRequest, checkOptions, type ExpressRequest } from '@bodycap/limits'
import { CHARSET_RULES, type CharsetOptions, declaredCharset, fallbackCharset } from '@bodycap/text'
import { asFormPart, unlessUntouched } from './form/form-part'
import { Tally } from './form/tally'
import { Handover } from './handover'
import { FORM_DATA_TYPE } from './multipart'
import type { PartHead } from './parse/part-head'
import { type PartReceiver, readParts } from './parse/read-parts'
import { type Part, PartStream } from './part'

export interface PartsOptions<Subject = ExpressRequest>
  extends StreamOptions<Subject>,
    CharsetOptions {}

const rules = { ...STREAM_RULES, ...CHARSET_RULES }

/**
 * The parts of any `multipart/*` body, one at a time. Asking for the next skips what is unread of
 * the last. A text field is bound by the `form` limits, and any other part by `file/<ext>`.
 */
export function parts<Subject = ExpressRequest>(
  req: AnyRequest | Request,
  options: PartsOptions<Subject> = {},
): AsyncGenerator<Part, void, undefined> {
  checkOptions(options, rules, 'parts()')
  const body = RequestBody.inHandler(req, undefined, 'parts()')
  return iterate(new Turn(body, makePlan('parts', options, false)), options)
}

async function* iterate(turn: Turn, options: CharsetOptions): AsyncGenerator<Part, void> {
  const data = new Data(turn)
  const handover = new Handover()
  const read = async () => {
    const { value: type } = data.type
    if (!type.startsWith('multipart/')) throw unsupportedType(type, ['multipart/*'])
    const isEmptyForm = type === FORM_DATA_TYPE && !(await turn.hasBody())
    if (isEmptyForm) return
    await readParts(data, data.limit('multipart'), receiver(data, options, handover))
  }
  read().then(
    () => handover.end(),
    (error) => handover.isClosed || handover.end(data.refuse(error)),
  )
  try {
    for (let part = await handover.next(); part; part = await handover.next()) {
      yield part
      part.skipIfUnread()
    }
  } finally {
    handover.close()
    data.discard()
  }
}

function receiver(data: Data, options: CharsetOptions, handover: Handover): PartReceiver {
  const { settings: scope, type: contentType } = data
  const charset = declaredCharset(contentType) ?? fallbackCharset(options)
  const isForm = contentType.value === FORM_DATA_TYPE
  const tally = new Tally(scope)

  function start(head: PartHead, file?: FileInfo): Sink {
    const part = new PartStream(data, head, { charset, lossy: options.lossy }, file)
    handover.offer(part)
    return { write: (chunk) => part.feed(chunk), end: () => handover.finish(part) }
  }

  function open(head: PartHead): Sink {
    const isText = isForm && head.rawName === undefined
    tally.count(head.rawName === undefined ? 'fields' : 'files')
    if (isText) {
      const meter = tally.textMeter(head.field ?? '')
      const sink = start(head)
      const write = (chunk: Buffer) => {
        meter(chunk.length)
        return sink.write(chunk)
      }
      return { write, end: sink.end }
    }
    const uploads = new Uploads(data, {
      open(file) {
        const { write, end } = start(head, file)
        return { write, finish: end, release() {} }
      },
    })
    return new FileSink(head, {}, uploads, () => {})
  }

  return {
    charset,
    open(head) {
      if (!isForm) return open(head)
      const part = asFormPart(head)
      return unlessUntouched(part, () => open(part))
    },
  }
}
