import { decodeJson, decodeMsgpack, JSON_TYPES, MSGPACK_TYPES } from '@bodycap/body/internal'
import type { TempFile } from '@bodycap/files'
import type { Scope } from '@bodycap/limits/internal'
import type { Entry, FormPart, Route } from '@bodycap/multipart/internal'
import {
  type CharsetOptions,
  declaredCharset,
  decodeDocument,
  parseContentType,
  typeMatcher,
} from '@bodycap/text'
import { acceptedBy } from './file-kinds'
import { fileLimit } from './file-limit'
import type { FormPlan } from './form-plan'
import { Parsed, type Sent, type SentField, UNSTORED } from './sent/sent'
import { type Variant, variantsAt, withItems } from './shape/shape'

const isJson = typeMatcher(JSON_TYPES)
const isMsgpack = typeMatcher(MSGPACK_TYPES)

const AS_TEXT: Route = { as: 'text' }

const takesFile = (variant: Variant) =>
  variant.kind === 'file' || (variant.kind === 'any' && variant.isNamed)

/** Follows the parts of one multipart form: says where each goes, then gives them as fields. */
export class MultipartFields {
  readonly #documents = new Set<FormPart>()
  readonly #keys = new Map<FormPart, string[]>()

  constructor(
    private readonly plan: FormPlan,
    private readonly scope: Scope,
    private readonly options: CharsetOptions & { hash?: string },
  ) {}

  readonly route = (part: FormPart): Route => {
    const keys = this.plan.names.admit(part.field, this.scope.counts.depth)
    this.#keys.set(part, keys)
    const own = variantsAt(this.plan.shape, keys)
    const variants = withItems(own)
    const isFile = part.rawName !== undefined
    if (isFile && variants.some(takesFile)) {
      const limit = fileLimit(variants.filter(takesFile), this.scope)
      const accepted = acceptedBy(variants)
      return { as: 'file', rule: { limit, accepted, hash: this.options.hash } }
    }
    if (part.declaredType && own.some(({ kind }) => kind === 'object' || kind === 'list')) {
      const { value: type } = parseContentType(part.declaredType)
      if (isJson(type) || isMsgpack(type)) {
        this.#documents.add(part)
        return { as: 'bytes' }
      }
    }
    if (isFile) return { as: 'skip' }
    // A file sent with no file name is an issue of its field, not text in a wrong charset.
    const isForFiles = variants.every(({ kind }) => kind === 'file' || kind === 'list')
    return isForFiles && variants.length > 0 ? { as: 'bytes' } : AS_TEXT
  }

  fieldsOf(entries: Entry<TempFile>[]): SentField[] {
    return entries.map((entry) => ({
      keys: this.#keys.get(entry.part) as string[],
      value: this.#valueOf(entry),
    }))
  }

  #valueOf(entry: Entry<TempFile>): Sent {
    if (entry.as === 'text') return entry.text
    if (entry.as === 'file') return entry.file
    if (entry.as === 'skip') return UNSTORED
    const { part, bytes } = entry
    if (!this.#documents.has(part) || bytes.length === 0) return bytes.toString()
    const { depth } = this.scope.counts
    const type = parseContentType(part.declaredType)
    if (isMsgpack(type.value)) return new Parsed(decodeMsgpack(bytes, depth, part.field))
    const charset = declaredCharset(type, part.field)
    const text = decodeDocument(bytes, charset, { lossy: this.options.lossy }, part.field)
    return new Parsed(decodeJson(text, depth, part.field))
  }
}
