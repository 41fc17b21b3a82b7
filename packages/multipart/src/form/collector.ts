import { Blob } from 'node:buffer'
import type { Data } from '@bodycap/core'
import { ByteList, DROP, type Sink } from '@bodycap/core/internal'
import { alreadyRead, type BodyError } from '@bodycap/errors'
import { CHARSET_FIELD } from '@bodycap/fields/internal'
import { type FileRule, FileSink, recheckFile, type Uploads } from '@bodycap/files/internal'
import type { Charset } from '@bodycap/text'
import type { PartHead } from '../parse/part-head'
import type { PartReceiver } from '../parse/read-parts'
import type { Entry, FormPolicy, Route } from './entry'
import { FormCharset } from './form-charset'
import { asFormPart, type FormPart, unlessEmpty, unlessUntouched } from './form-part'
import { Tally } from './tally'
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
    this.#tally = new Tally(data.settings, policy.oversize === 'issue')
    this.#charset = new FormCharset(data, policy)
  }

  get charset(): Charset {
    return this.#charset.ofNames
  }

  open(head: PartHead): Sink {
    const part = asFormPart(head)
    return unlessUntouched(part, () => this.#sinkFor(part, this.#route(part)))
  }

  /** Holds what an earlier reader took in to this one's policy and limits. */
  async reopen(entry: Entry<File>): Promise<void> {
    const { part } = entry
    const route = this.#route(part)
    if (route.as === 'skip') {
      this.#entries.push({ as: 'skip', part })
    } else if (entry.as === 'skip') {
      if (entry.tooLarge) return this.#dropOversize(part, entry.tooLarge)
      throw notKept()
    } else if (entry.as === 'file' && route.as === 'file') {
      const rule = this.#ruleFor(part, route.rule)
      if (await recheckFile(this.data, rule, entry, this.#fieldsSoFar())) this.#entries.push(entry)
    } else if (entry.as === 'text' && route.as === 'text') {
      const tooLarge = this.#tally.textMeter(part.field)(entry.bytes.length)
      this.#entries.push(tooLarge ? { as: 'skip', part, tooLarge } : entry)
    } else {
      const sink = this.#sinkFor(part, route)
      for await (const chunk of contentOf(entry)) if (chunk.length > 0) await sink.write(chunk)
      await sink.end()
    }
  }

  /** Text is decoded last, since `_charset_` may come after the fields that it describes. */
  finish(): Entry<File>[] {
    for (const entry of this.#entries) {
      if (entry instanceof TextEntry) entry.decode(this.#charset.ofText, this.policy)
    }
    return this.#entries
  }

  #route(part: FormPart): Route {
    this.#tally.count(part.rawName === undefined ? 'fields' : 'files')
    return this.policy.route(part)
  }

  #sinkFor(part: FormPart, route: Route): Sink {
    if (route.as === 'skip') {
      this.#entries.push({ as: 'skip', part })
      return DROP
    }
    if (route.as !== 'file') return this.#buffer(part, route.as)
    if (part.rawName !== undefined) return this.#store(part, route.rule)
    return unlessEmpty(() => {
      this.#tally.count('files')
      return this.#store(part, route.rule)
    })
  }

  #store(part: FormPart, rule: FileRule): Sink {
    const { field, rawName, declaredType } = part
    const sent = { field, rawName, declaredType, fields: this.#fieldsSoFar() }
    return new FileSink(sent, this.#ruleFor(part, rule), this.uploads, (stored) => {
      this.#entries.push({ as: 'file', part, ...stored })
    })
  }

  #ruleFor(part: FormPart, rule: FileRule): FileRule {
    const { onFile, transform, oversize } = this.policy as FormPolicy<File> & FileRule
    if (oversize !== 'issue') return { ...rule, onFile, transform }
    return { ...rule, onFile, transform, onOversize: (error) => this.#dropOversize(part, error) }
  }

  #dropOversize(part: FormPart, tooLarge: BodyError): void {
    if (this.policy.oversize !== 'issue') throw tooLarge
    this.#entries.push({ as: 'skip', part, tooLarge })
  }

  #fieldsSoFar(): () => Record<string, string> {
    const count = this.#entries.length
    return () => {
      const fields: Record<string, string> = Object.create(null)
      for (const entry of this.#entries.slice(0, count)) {
        if (entry.as !== 'text') continue
        const text =
          entry instanceof TextEntry ? entry.early(this.#charset.ofText, this.policy) : entry.text
        if (text === undefined) delete fields[entry.part.field]
        else fields[entry.part.field] = text
      }
      return fields
    }
  }

  #buffer(part: FormPart, as: 'text' | 'bytes'): Sink {
    const meter = this.#tally.textMeter(part.field)
    const { memory } = this.data
    const list = this.#list
    let tooLarge: BodyError | undefined
    memory.take(part.field.length)
    return {
      write(chunk) {
        tooLarge ??= meter(chunk.length)
        if (tooLarge) return
        memory.take(chunk.length)
        list.push(chunk)
      },
      end: () => {
        const bytes = list.take()
        if (tooLarge) {
          memory.release(bytes.length)
          return this.#dropOversize(part, tooLarge)
        }
        if (part.field === CHARSET_FIELD) this.#charset.declare(bytes.toString('latin1'))
        if (as === 'text') this.#entries.push(new TextEntry(part, bytes))
        // A copy, or each small part would keep a whole chunk of the socket alive.
        else this.#entries.push({ as, part, bytes: Buffer.from(bytes) })
      },
    }
  }
}

async function* contentOf(entry: Exclude<Entry<unknown>, { as: 'skip' }>): AsyncGenerator<Buffer> {
  if (entry.as !== 'file') return yield entry.bytes
  if (!(entry.file instanceof Blob)) throw notKept()
  for await (const chunk of entry.file.stream()) yield Buffer.from(chunk)
}

function notKept(): Error {
  return alreadyRead('an earlier reader, which did not keep a part that this one wants')
}
