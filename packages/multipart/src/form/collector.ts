import type { Data } from '@bodycap/core'
import { ByteList, DROP, type Sink } from '@bodycap/core/internal'
import { CHARSET_FIELD } from '@bodycap/fields/internal'
import { FileSink, type Uploads } from '@bodycap/files/internal'
import type { Limit } from '@bodycap/limits/internal'
import type { Charset } from '@bodycap/text'
import type { PartHead } from '../parse/part-head'
import type { PartReceiver } from '../parse/read-parts'
import type { Entry, FormPolicy } from './entry'
import { FormCharset } from './form-charset'
import { asFormPart, type FormPart, Tally, unlessUntouched } from './tally'
import { TextEntry } from './text-entry'

/** Turns the parts of a form into entries, by a reader's policy. */
export class Collector<File> implements PartReceiver {
  readonly #entries: Entry<File>[] = []
  readonly #tally: Tally
  readonly #charset: FormCharset
  /** The bytes of the part that is being buffered. */
  readonly #list = new ByteList()

  constructor(
    private readonly data: Data,
    private readonly policy: FormPolicy<File>,
    private readonly uploads: Uploads<File>,
  ) {
    this.#tally = new Tally(data.settings)
    this.#charset = new FormCharset(data, policy)
  }

  get charset(): Charset {
    return this.#charset.ofNames
  }

  open(head: PartHead): Sink {
    const part = asFormPart(head)
    return unlessUntouched(part, () => this.#sinkFor(part))
  }

  /** Text is decoded last, since `_charset_` may come after the fields that it describes. */
  finish(): Entry<File>[] {
    for (const entry of this.#entries) {
      if (entry instanceof TextEntry) entry.decode(this.#charset.ofText, this.policy)
    }
    return this.#entries
  }

  #sinkFor(part: FormPart): Sink {
    const isText = part.rawName === undefined
    this.#tally.count(isText ? 'fields' : 'files')
    const route = this.policy.route(part)
    if (route.as === 'file') {
      return new FileSink(part, route.rule, this.data.settings, this.uploads, (file, info) => {
        this.#entries.push({ as: 'file', part, file, info })
      })
    }
    if (route.as !== 'skip') return this.#buffer(part, route.as, route.limit)
    if (isText && part.field === CHARSET_FIELD) return this.#buffer(part, 'text')
    this.#entries.push({ as: 'skip', part })
    if (!isText) return DROP
    // Text is still metered, as it would be in the urlencoded spelling of the form.
    const meter = this.#tally.textMeter(part.field)
    return { ...DROP, write: (chunk) => meter(chunk.length) }
  }

  #buffer(part: FormPart, as: 'text' | 'bytes', limit?: Limit): Sink {
    const meter = this.#tally.textMeter(part.field, limit)
    const { memory } = this.data
    const list = this.#list
    memory.take(part.field.length)
    return {
      write(chunk) {
        meter(chunk.length)
        memory.take(chunk.length)
        list.push(chunk)
      },
      end: () => {
        const bytes = list.take()
        if (part.field === CHARSET_FIELD) this.#charset.declare(bytes.toString('latin1'))
        if (as === 'text') this.#entries.push(new TextEntry(part, bytes))
        // A copy, or each small part would keep a whole chunk of the socket alive.
        else this.#entries.push({ as, part, bytes: Buffer.from(bytes) })
      },
    }
  }
}
