import { createHash, type Hash } from 'node:crypto'
import { after, ByteList, type Pending, type Sink } from '@bodycap/core/internal'
import type { Limit, Scope } from '@bodycap/limits/internal'
import { identify, PADDED_LENGTH, SNIFF_LENGTH } from '@bodycap/peek/internal'
import { type FileRule, fileTooLarge, limitOfKind } from './file-rule'
import type { GuardedUpload } from './guarded-upload'
import { safeName } from './safe-name'
import type { FileInfo } from './store'
import type { Uploads } from './uploads'

/** What a client says of a file. */
export interface SentFile {
  field: string | undefined
  rawName: string | undefined
  declaredType: string | undefined
}

interface Opened<File> {
  info: FileInfo
  limit: Limit
  upload: GuardedUpload<File>
}

/** Takes in one file: finds its kind from its first bytes, then limits, hashes and stores it. */
export class FileSink<File> implements Sink {
  /** False once the file has been cut at its limit. */
  complete = true
  readonly #head = new ByteList()
  readonly #longestHead: number
  #headLength: number
  readonly #hash: Hash | undefined
  #opened: Opened<File> | undefined
  #size = 0

  constructor(
    private readonly part: SentFile,
    private readonly rule: FileRule,
    private readonly scope: Scope,
    private readonly uploads: Uploads<File>,
    private readonly onFile: (file: File, info: FileInfo & { size: number }) => void,
  ) {
    // A file that is over every limit is refused without waiting for more of it.
    const most = rule.capped ? PADDED_LENGTH : (rule.limit ?? scope.largestFile).bytes + 1
    this.#longestHead = Math.min(PADDED_LENGTH, most)
    this.#headLength = Math.min(SNIFF_LENGTH, most)
    this.#hash = rule.hash ? createHash(rule.hash) : undefined
  }

  write(chunk: Buffer): Pending {
    if (this.#opened) return this.#store(this.#opened, chunk)
    this.#head.push(chunk)
    if (this.#head.length >= this.#headLength) return this.#open()
  }

  end(): Pending {
    return after(this.#opened ? undefined : this.#open(true), () => {
      const { info, upload } = this.#opened as Opened<File>
      const hash = this.#hash?.digest('hex')
      const details = { size: this.#size, complete: this.complete, hash, ...info }
      return upload.finish(details, (file) => this.onFile(file, details))
    })
  }

  #open(hasEnded = false): Pending {
    const head = this.#head.take()
    const { field = '', rawName = '', declaredType } = this.part
    const declared = { type: declaredType, name: rawName }
    const start = head.subarray(0, this.#longestHead)
    const identity = identify(start, declared, this.scope.kinds, this.rule.accepted)
    if (identity.isOpen && !hasEnded && start.length < this.#longestHead) {
      this.#headLength = this.#longestHead
      this.#head.push(head)
      return
    }
    const { ext, type } = identity.kind
    const info = { field, name: safeName(rawName, ext), rawName, ext, type, declaredType }
    this.rule.check?.(info)
    const limit = limitOfKind(this.scope, this.rule, identity)
    return this.uploads.open(info, limit.bytes, (upload) => {
      this.#opened = { info, limit, upload }
      return this.#store(this.#opened, head)
    })
  }

  #store({ info, limit, upload }: Opened<File>, chunk: Buffer): Pending {
    let fitting = chunk
    if (this.#size + chunk.length > limit.bytes) {
      if (!this.rule.capped) throw fileTooLarge(limit, info.field)
      fitting = chunk.subarray(0, limit.bytes - this.#size)
      this.complete = false
    }
    if (fitting.length === 0) return
    this.#size += fitting.length
    this.#hash?.update(fitting)
    return upload.write(fitting)
  }
}
