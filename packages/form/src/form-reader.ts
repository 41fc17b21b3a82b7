import {
  type Bounds,
  type Check,
  JSON_TYPES,
  jsonFormat,
  type KeptFields,
  MSGPACK_TYPES,
  msgpackFormat,
  readUrlencodedFields,
  URLENCODED_TYPE,
} from '@bodycap/body/internal'
import { type Data, type Earlier, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { checkFieldSizes, rememberDeeply } from '@bodycap/fields/internal'
import type { FileHooks, Store, TempFile } from '@bodycap/files'
import {
  FILE_RULES,
  type FileOptions,
  HOOK_RULES,
  isWanted,
  tempStore,
  withFields,
} from '@bodycap/files/internal'
import { aBoolean, type ExpressRequest, rule } from '@bodycap/limits'
import { FORM_DATA_TYPE, type KeptForm, readForm } from '@bodycap/multipart/internal'
import type { Schema } from '@bodycap/schema'
import { CHARSET_RULES, type CharsetOptions, typeMatcher } from '@bodycap/text'
import {
  anUploadSource,
  type TakeUpload,
  takeOnce,
  textBefore,
  type UploadSource,
  UploadUrls,
} from './convert/upload-urls'
import { type ContextualOption, FormPlan, SCHEMA_RULES, type SchemaOptions } from './form-plan'
import { MultipartFields } from './multipart-fields'
import { largestFileIn } from './shape/file-rules'

/** Options of `form()` and `body()`. */
export interface FormOptions<Subject = ExpressRequest, File = TempFile>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    SchemaOptions,
    ContextualOption,
    Pick<FileOptions<File, Subject>, 'hash' | 'store'>,
    FileHooks<Subject> {
  /**
   * With `'issue'`, a file or field over its own limit is dropped and becomes an issue, and the rest
   * of the form is read. Default `'error'`, a 413, as the limit of the whole body always is.
   */
  oversize?: 'error' | 'issue'
  /** From `resumable()`. A file field may then hold a finished upload's URL. Not with `store` or `transform`. */
  uploads?: UploadSource<Subject>
}

const rules = {
  ...CHARSET_RULES,
  ...SCHEMA_RULES,
  ...HOOK_RULES,
  contextual: aBoolean,
  hash: FILE_RULES.hash,
  store: FILE_RULES.store,
  oversize: rule("'error' or 'issue'", (value) => value === 'error' || value === 'issue'),
  uploads: anUploadSource,
}

const FORM_TYPES = [URLENCODED_TYPE, FORM_DATA_TYPE]
const TYPES = { form: FORM_TYPES, body: [...FORM_TYPES, ...JSON_TYPES, ...MSGPACK_TYPES] }
const isJson = typeMatcher(JSON_TYPES)
const isMsgpack = typeMatcher(MSGPACK_TYPES)

/** `form()`, or `body()`, which also takes JSON and MessagePack. */
export function formReader<Subject>(
  name: 'form' | 'body',
  schema: Schema,
  options: FormOptions<Subject, unknown> = {},
): Reader<never, unknown> {
  const middleware = reader<unknown, Subject>(
    {
      name,
      type: TYPES[name],
      format: formatOf,
      rules,
      schema,
      required: true,
      read: (data) => read(data),
      reuse: (earlier, data) => read(data, earlier),
      isParsed: isRecord,
      empty: (data) => plan.accept(begin(data)),
      wrapErrors: false,
    },
    options,
  )
  const plan = new FormPlan(`${name}()`, schema, options)
  const { lossy, defaultCharset, hash, uploads, oversize, onFile, transform } = options
  const store = (options.store ?? tempStore) as Store<unknown, never>
  if (uploads && (options.store || transform)) {
    const other = options.store ? 'store' : 'transform'
    throw new TypeError(
      `${name}() takes uploads or ${other}, not both: an upload is a TempFile already`,
    )
  }
  const largestFile = largestFileIn(plan.shape)
  const policy = { store, largestFile, lossy, defaultCharset, oversize, onFile, transform }
  const check: Check = (value, bounds, data) => plan.acceptDocument(begin(data, bounds), value)
  const documents = { json: jsonFormat(check), msgpack: msgpackFormat(check) }

  function formatOf(type: string) {
    if (name === 'body' && isJson(type)) return 'json'
    if (name === 'body' && isMsgpack(type)) return 'msgpack'
    return type.startsWith('multipart/') ? FORM_DATA_TYPE : URLENCODED_TYPE
  }

  function begin({ settings, subject }: Data, bounds?: Bounds) {
    const sent = plan.begin(settings, bounds)
    const take: TakeUpload = async (url, how) => {
      const source = uploads as UploadSource<unknown>
      const file = await takeOnce(source, url, subject as object, { ...how, hash })
      const incoming = withFields(file.toJSON(), () => textBefore(url, sent.fields))
      return (await isWanted({ onFile }, incoming, subject)) ? file : undefined
    }
    if (uploads) sent.uploads = new UploadUrls(plan.shape, settings.counts.files, take)
    return sent
  }

  function read(data: Data, reused?: Earlier): unknown {
    const format = formatOf(data.type.value)
    // What a reader keeps goes by the format.
    const earlier = reused as Earlier<never> | undefined
    if (format === FORM_DATA_TYPE) return readMultipart(data, earlier)
    if (format === URLENCODED_TYPE) return readUrlencoded(data, earlier)
    return earlier ? documents[format].reuse(earlier, data) : documents[format].read(data)
  }

  function readMultipart(data: Data, earlier?: Earlier<KeptForm<unknown>>): Promise<unknown> {
    const parts = new MultipartFields(plan.shape, begin(data), { lossy, hash })
    return readForm(data, earlier, { ...policy, route: parts.route }, async (entries) => {
      const value = await plan.accept(parts.formOf(entries))
      const members = rememberDeeply(value)
      const asGiven = () => ({ fields: members() })
      data.keep({ entries, store, asGiven } satisfies KeptForm<unknown>)
      return value
    })
  }

  async function readUrlencoded(data: Data, earlier?: Earlier<KeptFields>): Promise<unknown> {
    const fields = await readUrlencodedFields(data, earlier, { lossy, defaultCharset })
    if (oversize !== 'issue') checkFieldSizes(fields, data.settings)
    const value = await plan.accept(begin(data).addPairs(fields))
    data.keep({ fields, asGiven: rememberDeeply(value) } satisfies KeptFields)
    return value
  }

  return middleware
}
