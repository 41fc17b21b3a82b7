import { createHash } from 'node:crypto'
import { after, ByteList, DROP, type Pending, type Sink } from '@bodycap/core/internal'
import type { Limit, Scope } from '@bodycap/limits'
import { type Identity, identify, PADDED_LENGTH, SNIFF_LENGTH } from '@bodycap/peek/internal'
import { type FileRule, limitOfKind, refuseOversize } from './file-rule'
import type { GuardedUpload } from './guarded-upload'
import { isWanted, withFields } from './hooks'
import { safeName } from './safe-name'
import type { FileInfo, IncomingFile } from './store'
import { Transformed, transformFailed } from './transformed'
import type { Uploads } from './uploads'

/** What a client says of a file. */
export interface SentFile {
  field: string | undefined
  rawName: string | undefined
  declaredType: string | undefined
  /** Gives the text fields that came before it. */
  fields?(): IncomingFile['fields']
}

export interface StoredFile<File> {
  /** What the store gave. */
  file: File
  info: FileInfo & { size: number }
  /** The `transform` option that it was stored under. */
  transform?: unknown
}

/** Takes in one file: finds its kind from its first bytes, then limits, transforms and stores it. */
export class FileSink<File> implements Sink {
  /** False once the file has been cut at its limit. */
  complete = true
  readonly #scope: Scope
  readonly #head = new ByteList()
  readonly #longestHead: number
  #headLength: number
  /** Where the bytes go, once the kind is known. */
  #sink: Sink | undefined
  #upload: GuardedUpload<File> | undefined
  #transformed: Transformed | undefined

  constructor(
    private readonly part: SentFile,
    private readonly rule: FileRule,
    private readonly uploads: Uploads<File>,
    private readonly onStored: (stored: StoredFile<File>) => void,
  ) {
    this.#scope = uploads.data.settings
    // A file that is over every limit is refused without waiting for more of it.
    const most = rule.capped ? PADDED_LENGTH : (rule.limit ?? this.#scope.largestFile).bytes + 1
    this.#longestHead = Math.min(PADDED_LENGTH, most)
    this.#headLength = Math.min(SNIFF_LENGTH, most)
  }

  write(chunk: Buffer): Pending {
    if (this.#sink) return this.#sink.write(chunk)
    this.#head.push(chunk)
    if (this.#head.length >= this.#headLength) return this.#identify()
  }

  end(): Pending {
    return after(this.#sink ? undefined : this.#identify(true), () => this.#sink?.end())
  }

  #identify(hasEnded = false): Pending {
    const head = this.#head.take()
    const { field = '', rawName = '', declaredType, fields } = this.part
    const declared = { type: declaredType, name: rawName }
    const start = head.subarray(0, this.#longestHead)
    const identity = identify(start, declared, this.#scope.kinds, this.rule.accepted)
    if (identity.isOpen && !hasEnded && start.length < this.#longestHead) {
      this.#headLength = this.#longestHead
      this.#head.push(head)
      return
    }
    const { ext, type } = identity.kind
    const info = { field, name: safeName(rawName, ext), rawName, ext, type, declaredType }
    const file = withFields(info, fields)
    this.#sink = DROP
    return after(
      !this.rule.onFile || isWanted(this.rule, file, this.uploads.data.subject),
      (wanted) => {
        if (wanted) return after(this.#open(file, info, identity), () => this.write(head))
      },
    )
  }

  #open(file: IncomingFile, info: FileInfo, identity: Identity): Pending {
    this.rule.check?.(info)
    const limit = limitOfKind(this.#scope, this.rule, identity)
    return this.uploads.open(file, limit.bytes, (upload) => {
      this.#upload = upload
      const stored = this.#limited(limit, this.#into(upload, info), () => this.#transformed?.stop())
      this.#sink = stored
      if (this.rule.transform) return this.#transform(file, limit, stored)
    })
  }

  async #transform(file: IncomingFile, limit: Limit, stored: Sink): Promise<void> {
    try {
      const stream = await this.rule.transform?.(file, this.uploads.data.subject)
      if (!stream) return
      this.#transformed = new Transformed(stream, stored, this.uploads, this.#scope.timeouts.hold)
      this.#sink = this.#limited(limit, this.#transformed)
    } catch (cause) {
      throw transformFailed(cause)
    }
  }

  #into(upload: GuardedUpload<File>, info: FileInfo): Sink {
    const hash = this.rule.hash ? createHash(this.rule.hash) : undefined
    let size = 0
    return {
      write(chunk) {
        size += chunk.length
        hash?.update(chunk)
        return upload.write(chunk)
      },
      end: () => {
        const details = { size, complete: this.complete, hash: hash?.digest('hex'), ...info }
        const { transform } = this.rule
        return upload.finish(details, (file) => this.onStored({ file, info: details, transform }))
      },
    }
  }

  #limited(limit: Limit, sink: Sink, onCut?: () => void): Sink {
    let room = limit.bytes
    const pass = (chunk: Buffer) => {
      room -= chunk.length
      if (chunk.length > 0) return sink.write(chunk)
    }
    const write = (chunk: Buffer) => {
      if (chunk.length <= room) return pass(chunk)
      if (!this.rule.capped) return this.#drop(limit)
      this.complete = false
      return after(pass(chunk.subarray(0, room)), () => onCut?.())
    }
    return { write, end: () => sink.end() }
  }

  #drop(limit: Limit): Pending {
    refuseOversize(this.rule, limit, this.part.field ?? '')
    this.#sink = DROP
    this.#transformed?.stop()
    return this.#upload?.release()
  }
}
