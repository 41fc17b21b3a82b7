import {
  ByteList,
  type Charset,
  charsetNamed,
  declaredCharset,
  decodeBytes,
  decodeDocument,
  fallbackCharset,
  findCharset,
  parseContentType,
  type Reading,
} from '@bodycap/core/internal'
import { CHARSET_FIELD } from '@bodycap/fields/internal'
import type { Limit } from '@bodycap/limits/internal'
import { FileSink } from '../file-sink'
import type { PartHead } from '../parse/part-head'
import type { PartReceiver } from '../parse/read-parts'
import { DROP, type Sink } from '../parse/sink'
import type { Uploads } from '../uploads'
import type { Entry, FormPolicy } from './entry'
import { asFormPart, type FormPart, Tally, unlessUntouched } from './tally'

/** Turns the parts of a form into entries, by a reader's policy. */
export class Collector<File> implements PartReceiver {
  readonly #entries: Entry<File>[] = []
  readonly #tally: Tally
  readonly #requestCharset: Charset | undefined
  #charsetLabel: string | undefined

  constructor(
    private readonly reading: Reading,
    private readonly policy: FormPolicy<File>,
    private readonly uploads: Uploads<File>,
  ) {
    this.#tally = new Tally(reading.scope)
    this.#requestCharset = declaredCharset(reading.contentType)
  }

  get charset(): Charset | undefined {
    const label = this.#charsetLabel ?? this.policy.defaultCharset
    return this.#requestCharset ?? (label ? findCharset(label) : undefined)
  }

  open(head: PartHead): Sink {
    const part = asFormPart(head)
    return unlessUntouched(part, () => {
      this.#tally.count(part.rawName === undefined ? 'fields' : 'files')
      const route = this.policy.route(part)
      if (route.as === 'file') {
        return new FileSink(part, route.rule, this.reading.scope, this.uploads, (file, info) => {
          this.#entries.push({ as: 'file', part, file, info })
        })
      }
      if (route.as !== 'skip') return this.#buffer(part, route.as, route.limit)
      // Text is still metered, as it would be in the urlencoded spelling of the form.
      const isText = part.rawName === undefined
      if (isText && part.field === CHARSET_FIELD) return this.#buffer(part, 'text')
      this.#entries.push({ as: 'skip', part })
      if (!isText) return DROP
      const meter = this.#tally.textMeter(part.field)
      return { ...DROP, write: (chunk) => meter(chunk.length) }
    })
  }

  /** Text is decoded last, since `_charset_` may come after the fields that it describes. */
  finish(): Entry<File>[] {
    const label = this.#charsetLabel
    const formCharset =
      this.#requestCharset ??
      (label ? charsetNamed(label, CHARSET_FIELD) : fallbackCharset(this.policy))
    for (const entry of this.#entries) {
      if (entry.as !== 'text') continue
      entry.text = decodeField(entry.part, entry.bytes, formCharset, this.policy)
    }
    return this.#entries
  }

  #buffer(part: FormPart, as: 'text' | 'bytes', limit?: Limit): Sink {
    const meter = this.#tally.textMeter(part.field, limit)
    const { memory } = this.reading
    const list = new ByteList()
    memory.take(part.field.length)
    return {
      write(chunk) {
        meter(chunk.length)
        memory.take(chunk.length)
        list.push(chunk)
      },
      end: () => {
        // A copy, or each small field would keep a whole chunk of the socket alive.
        const bytes = Buffer.concat(list.takeChunks())
        if (part.field === CHARSET_FIELD) this.#charsetLabel ??= bytes.toString('latin1')
        this.#entries.push(as === 'text' ? { as, part, bytes, text: '' } : { as, part, bytes })
      },
    }
  }
}

export function decodeField(
  { field, declaredType }: Pick<PartHead, 'field' | 'declaredType'>,
  bytes: Buffer,
  formCharset: Charset,
  options: { lossy?: boolean },
): string {
  const own = declaredType ? declaredCharset(parseContentType(declaredType), field) : undefined
  const charset = own ?? formCharset
  // In a field, U+FEFF is a character that someone typed, unless the charset needs it as a mark.
  const needsMark = charset.name.startsWith('utf-16') || charset.name.startsWith('utf-32')
  if (needsMark) return decodeDocument(bytes, charset, options, field)
  return decodeBytes(bytes, charset, options, field)
}
