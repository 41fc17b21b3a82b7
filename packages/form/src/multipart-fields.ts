import { decodeJson, decodeMsgpack, JSON_TYPES, MSGPACK_TYPES } from '@bodycap/body/internal'
import { TempFile } from '@bodycap/files'
import { type Entry, type FormPart, looksLikeFile, type Route } from '@bodycap/multipart/internal'
import {
  type CharsetOptions,
  declaredCharset,
  decodeDocument,
  parseContentType,
  typeMatcher,
} from '@bodycap/text'
import { Oversize, Parsed, type Sent, UNSTORED } from './sent/sent'
import type { SentForm } from './sent/sent-form'
import { acceptedBy, fileLimit } from './shape/file-rules'
import { isContainer, type Shape, type Variant, variantsAt, withItems } from './shape/shape'
import { standIn } from './stand-in'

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
    private readonly shape: Shape,
    private readonly form: SentForm,
    private readonly options: CharsetOptions & { hash?: string },
  ) {}

  readonly route = (part: FormPart): Route => {
    const keys = this.form.admit(part.field)
    this.#keys.set(part, keys)
    const own = variantsAt(this.shape, keys)
    const variants = withItems(own)
    const leaves = variants.filter(({ kind }) => kind !== 'list')
    const isForFiles = leaves.length > 0 && leaves.every(({ kind }) => kind === 'file')
    const isFile = isForFiles ? looksLikeFile(part) : part.rawName !== undefined
    if (isFile && variants.some(takesFile)) {
      const limit = fileLimit(variants.filter(takesFile), this.form.scope)
      const accepted = acceptedBy(variants)
      return { as: 'file', rule: { limit, accepted, hash: this.options.hash } }
    }
    if (part.declaredType && own.some(isContainer)) {
      const { value: type } = parseContentType(part.declaredType)
      if (isJson(type) || isMsgpack(type)) {
        this.#documents.add(part)
        return { as: 'bytes' }
      }
    }
    if (isFile) return { as: 'skip' }
    // A file with neither name nor type is an issue of its field, not text in a wrong charset.
    return isForFiles ? { as: 'bytes' } : AS_TEXT
  }

  formOf(entries: Entry<unknown>[]): SentForm {
    for (const entry of entries) {
      const keys = this.#keys.get(entry.part) as string[]
      this.form.add({ name: entry.part.field, keys, value: this.#valueOf(entry), sentAs: 'part' })
    }
    return this.form
  }

  #valueOf(entry: Entry<unknown>): Sent {
    if (entry.as === 'text') return entry.text
    if (entry.as === 'skip')
      return entry.tooLarge ? new Oversize(entry.tooLarge.limit ?? 0) : UNSTORED
    if (entry.as === 'file') {
      if (entry.file instanceof TempFile) return entry.file
      this.form.hasStandIns = true
      return standIn(entry.file, entry.info) as TempFile
    }
    const { part, bytes } = entry
    if (!this.#documents.has(part) || bytes.length === 0) return bytes.toString()
    const { bounds } = this.form
    const type = parseContentType(part.declaredType)
    if (isMsgpack(type.value)) return new Parsed(decodeMsgpack(bytes, bounds, part.field))
    const charset = declaredCharset(type, part.field)
    const text = decodeDocument(bytes, charset, { lossy: this.options.lossy }, part.field)
    return new Parsed(decodeJson(text, bounds, part.field))
  }
}
