import { type Data, type Earlier, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { BodyError, forbiddenKey, quote } from '@bodycap/errors'
import type { FormTree, TreeOptions } from '@bodycap/fields'
import { type Field, nestingOf, TREE_RULES, toTree } from '@bodycap/fields/internal'
import type { Accept, FileHooks, Store, TempFile } from '@bodycap/files'
import {
  acceptOnly,
  anAccept,
  FILE_RULES,
  type FileOptions,
  type FileRule,
  HOOK_RULES,
  tempStore,
} from '@bodycap/files/internal'
import {
  aCount,
  anObject,
  checkOptions,
  type ExpressRequest,
  parsedLater,
  parseSize,
  type Scope,
  type Size,
} from '@bodycap/limits'
import { CHARSET_RULES, type CharsetOptions } from '@bodycap/text'
import type { KeptForm } from './form/edited'
import type { Entry, Route } from './form/entry'
import { type FormPart, looksLikeFile } from './form/form-part'
import { readForm } from './form/read-form'

export interface FileField {
  /** The size of each file, in place of `file/<ext>`. More is a 413 `entity.too.large`. */
  limit?: Size
  /** The kinds that its content may be. Another is a 415 `type.unsupported`. */
  accept?: Accept
  /** How many files. More is a 413 `files.too.many`. Default: only `counts.files` binds. */
  max?: number
}

export interface MultipartOptions<File = TempFile, Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    TreeOptions,
    FileOptions<File, Subject>,
    FileHooks<Subject> {
  /** The only fields that may hold files. A file in another is a 400 `file.unexpected`. */
  files?: Readonly<Record<string, FileField>>
}

export interface Form<File = TempFile> {
  fields: FormTree
  /** By field name. A field in which no file was sent is absent. */
  files: Record<string, File[]>
}

export const FORM_DATA_TYPE = 'multipart/form-data'
const rules = { ...CHARSET_RULES, ...FILE_RULES, ...HOOK_RULES, files: anObject, ...TREE_RULES }
const FIELD_RULES = { limit: parsedLater, accept: anAccept, max: aCount }
const AS_TEXT: Route = { as: 'text' }

/** Reads a `multipart/form-data` body: text fields into `req.body`, files into `req.files`. */
export function multipart<File = TempFile, Subject = ExpressRequest>(
  options: MultipartOptions<File, Subject> = {},
): Reader<FormTree, Form<File>> {
  const { capped, hash, lossy, defaultCharset, onFile, transform } = options ?? {}
  const nesting = nestingOf(options ?? {})
  const store = (options?.store ?? tempStore) as Store<File, never>
  const fields = options?.files && compileFields(options.files, { capped, hash })
  const limits = [...(fields?.values() ?? [])].map(({ rule }) => rule.limit?.bytes ?? 0)
  const largestFile = Math.max(0, ...limits)

  function read(data: Data, earlier?: Earlier<KeptForm<File>>): Promise<Form<File>> {
    const counts = new Map<string, number>()
    const route = (part: FormPart): Route => {
      const { field } = part
      const listed = fields?.get(field)
      if (listed ? !looksLikeFile(part) : part.rawName === undefined) return AS_TEXT
      if (field === '__proto__') throw forbiddenKey(field)
      if (!fields) return { as: 'file', rule: { capped, hash } }
      const { rule, max } = listed ?? unexpectedFile(field)
      // Counted here, as a file that `onFile` skips is absent.
      const check: FileRule['check'] = (file) => {
        const count = (counts.get(field) ?? 0) + 1
        if (count > max) throw tooManyIn(field, max)
        counts.set(field, count)
        rule.check?.(file)
      }
      return { as: 'file', rule: { ...rule, check } }
    }
    const policy = { store, largestFile, route, lossy, defaultCharset, onFile, transform }
    return readForm(data, earlier, policy, (entries) => {
      const asGiven = () => toForm(entries, data.settings, options)
      const form = asGiven()
      // A second `multipart()` only checks the form: what middleware made of it stays.
      if (earlier?.kept?.nesting === nesting) {
        const files = onFile ? form.files : (earlier.files.files ?? form.files)
        return { fields: earlier.body, files } as Form<File>
      }
      data.keep({ entries, store, nesting, asGiven } satisfies KeptForm<File>)
      return form
    })
  }

  const empty = () => ({ fields: {}, files: {} })
  const assign = (target: Record<string, unknown>, form: Form<File>) => {
    target.body = form.fields
    target.files = form.files
  }
  return reader<Form<File>, Subject, KeptForm<File>>(
    {
      name: 'multipart',
      type: FORM_DATA_TYPE,
      format: FORM_DATA_TYPE,
      rules,
      read: (data) => read(data),
      reuse: (earlier, data) => read(data, earlier),
      isParsed: isRecord,
      empty,
      assign,
      wrapErrors: false,
    },
    options,
  ) as unknown as Reader<FormTree, Form<File>>
}

function compileFields(files: Readonly<Record<string, FileField>>, shared: FileRule) {
  const compiled = Object.entries(files).map(([field, settings]) => {
    const owner = `files.${field}`
    checkOptions(settings, FIELD_RULES, owner)
    const { limit, accept, max = Number.POSITIVE_INFINITY } = settings
    const rule: FileRule = { ...shared, ...acceptOnly(accept) }
    if (limit !== undefined) {
      const origin = `${owner}.limit`
      rule.limit = { name: 'file', bytes: parseSize(limit, origin), origin }
    }
    return [field, { rule, max }] as const
  })
  return new Map(compiled)
}

function toForm<File>(entries: Entry<File>[], scope: Scope, options: TreeOptions): Form<File> {
  const fields: Field[] = []
  const files: Record<string, File[]> = {}
  for (const entry of entries) {
    const { field } = entry.part
    if (entry.as === 'text') fields.push([field, entry.text])
    if (entry.as !== 'file') continue
    if (Object.hasOwn(files, field)) files[field]?.push(entry.file)
    else files[field] = [entry.file]
  }
  return { fields: toTree(fields, scope, options), files }
}

function unexpectedFile(field: string): never {
  const message = `The field ${quote(field)} may not hold a file. List it in the files option`
  throw new BodyError('file.unexpected', message, { field })
}

function tooManyIn(field: string, max: number): BodyError {
  const message = `The field ${quote(field)} has more than ${max} files, the max set for it`
  return new BodyError('files.too.many', message, { field, limitName: 'files', limit: max })
}
