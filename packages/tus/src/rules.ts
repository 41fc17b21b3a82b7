import type { Accept, FileInfo } from '@bodycap/files'
import { acceptOnly, type FileRule, limitOfKind, safeName } from '@bodycap/files/internal'
import type { Limit, Scope } from '@bodycap/limits'
import { identify } from '@bodycap/peek/internal'
import type { Upload } from '@tus/server'

export interface Verdict {
  info: FileInfo
  limit: Limit
}

/** What one request's uploads may be: the options of `resumable()` over the settings in force. */
export class Rules {
  constructor(
    readonly scope: Scope,
    private readonly rule: FileRule,
  ) {}

  /** Rules that refuse nothing, and see these kinds where the content allows. */
  preferring(kinds: Accept): Rules {
    return new Rules(this.scope, { accepted: acceptOnly(kinds).accepted })
  }

  /** The limit until the kind is known. */
  get largest(): Limit {
    return this.rule.limit ?? this.scope.largestFile
  }

  /** Whether more bytes could still change what these show. */
  isOpen(upload: Upload, head: Buffer): boolean {
    return this.#identify(upload, head).isOpen
  }

  /** Finds an upload's kind and limit from its first bytes, or throws the 415. */
  judge(upload: Upload, head: Buffer, field = ''): Verdict {
    const identity = this.#identify(upload, head)
    const { ext, type } = identity.kind
    const { name: rawName, type: declaredType } = declaredOf(upload)
    const info = { field, name: safeName(rawName, ext), rawName, ext, type, declaredType }
    this.rule.check?.(info)
    const own = this.rule.limit
    const ofKind = limitOfKind(this.scope, {}, identity)
    const isOwn = own && (ofKind.name === 'file' || own.bytes < ofKind.bytes)
    return { info, limit: isOwn ? own : ofKind }
  }

  #identify(upload: Upload, head: Buffer) {
    return identify(head, declaredOf(upload), this.scope.kinds, this.rule.accepted)
  }
}

/** Most clients send `filename` and `filetype`. Some send `name` and `type`. */
function declaredOf({ metadata = {} }: Upload): { name: string; type: string | undefined } {
  const type = metadata.filetype ?? metadata.type ?? ''
  // Metadata can hold any text, but apps take a type for something that a header could carry.
  return {
    name: metadata.filename ?? metadata.name ?? '',
    type: /^[ -~]+$/.test(type) ? type : undefined,
  }
}
