import { ByteList } from '@bodycap/core/internal'
import { quote, tooDeep, tooLarge, tooMany } from '@bodycap/errors'
import { fieldLimit, fieldTooLarge } from '@bodycap/fields/internal'
import type { Limit, Scope } from '@bodycap/limits'
import { identify, SNIFF_LENGTH } from '@bodycap/peek/internal'
import { scopedLimit, UNLIMITED } from '../scoped'
import type { FormPart } from './describe-part'
import { causedBy, MulterError } from './errors'
import type { FieldPath } from './field-tree'
import type { UploadLimits } from './options'

/** Sees each chunk of a part before it is passed on, and throws at the first byte too many. */
export type Meter = (chunk: Buffer, isLast?: boolean) => void

const DEFAULT_FIELD_LIMIT: Limit = { name: 'form', bytes: 1024 ** 2, origin: undefined }

/** Holds one form to the `limits` option and, where that is silent, to the scoped settings. */
export class Quota {
  readonly #counts = { parts: 0, files: 0, fields: 0 }
  #textBytes = 0

  constructor(
    private readonly limits: UploadLimits,
    private readonly scope: Scope,
  ) {}

  countPart(): void {
    const most = this.limits.parts ?? UNLIMITED
    if (++this.#counts.parts > most) throw new MulterError('LIMIT_PART_COUNT')
  }

  count(kind: 'files' | 'fields'): void {
    const own = this.limits[kind]
    const most = own ?? this.scope.setCounts[kind] ?? UNLIMITED
    if (++this.#counts[kind] <= most) return
    const error = new MulterError(kind === 'files' ? 'LIMIT_FILE_COUNT' : 'LIMIT_FIELD_COUNT')
    throw own === most ? error : causedBy(error, tooMany(kind, most))
  }

  checkNameLength({ nameLength }: FormPart): void {
    const most = this.limits.fieldNameSize ?? UNLIMITED
    if (nameLength > most) throw new MulterError('LIMIT_FIELD_KEY')
  }

  checkNesting(name: string, { keys }: FieldPath): void {
    const { fieldNestingDepth: own, fieldArrayIndexLimit } = this.limits
    const depth = own ?? this.scope.setCounts.depth ?? UNLIMITED
    if (name.split('[').length - 1 > depth) {
      const error = new MulterError('LIMIT_FIELD_NESTING', name)
      throw own === depth ? error : causedBy(error, tooDeep(depth, name))
    }
    if (keys.some((key) => typeof key === 'number' && key > (fieldArrayIndexLimit ?? UNLIMITED))) {
      throw new MulterError('LIMIT_FIELD_ARRAY_INDEX', name)
    }
  }

  fieldMeter(name: string): Meter {
    const own = ownLimit('fieldSize', this.limits.fieldSize)
    const form = scopedLimit(this.scope, 'form')
    const limit = own ?? fieldLimit(this.scope, name) ?? form ?? DEFAULT_FIELD_LIMIT
    // `form` binds all text together, but leaves room for a field of the option's size.
    const total = own && form && own.bytes > form.bytes ? own : form
    let size = 0
    return ({ length }) => {
      size += length
      this.#textBytes += length
      const cause =
        size > limit.bytes
          ? fieldTooLarge(limit, name)
          : total && this.#textBytes > total.bytes && tooLarge(total, 'The text of the form', name)
      if (cause) throw causedBy(new MulterError('LIMIT_FIELD_VALUE', name), cause)
    }
  }

  fileMeter({ fieldname, originalname, mimetype }: FormPart): Meter {
    const { scope } = this
    let limit = ownLimit('fileSize', this.limits.fileSize)
    // A scoped limit goes by the file's kind, and that by its first bytes.
    let head = limit ? undefined : new ByteList()
    limit ??= scopedLimit(scope, 'file') && scope.largestFile
    let size = 0
    return (chunk, isLast) => {
      size += chunk.length
      head?.push(chunk)
      if (head && (isLast || size >= SNIFF_LENGTH)) {
        const bytes = head.take().subarray(0, SNIFF_LENGTH)
        const { ext } = identify(bytes, { type: mimetype, name: originalname }, scope.kinds).kind
        limit = scopedLimit(scope, `file/${ext}`)
        head = undefined
      }
      if (!limit || size <= limit.bytes) return
      const cause = tooLarge(limit, `The file in ${quote(fieldname)}`, fieldname)
      throw causedBy(new MulterError('LIMIT_FILE_SIZE', fieldname, originalname), cause)
    }
  }
}

function ownLimit(name: string, bytes: number | undefined): Limit | undefined {
  return typeof bytes === 'number' ? { name, bytes, origin: 'multer({ limits })' } : undefined
}
