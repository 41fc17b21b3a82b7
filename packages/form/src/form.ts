import { type KeptFields, readUrlencodedFields, URLENCODED_TYPE } from '@bodycap/body/internal'
import { type Data, type Earlier, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { remember } from '@bodycap/fields/internal'
import type { TempFile } from '@bodycap/files'
import { FILE_RULES, tempStore } from '@bodycap/files/internal'
import { aBoolean, type ExpressRequest } from '@bodycap/limits/internal'
import { FORM_DATA_TYPE, type KeptForm, readForm } from '@bodycap/multipart/internal'
import type { Schema } from '@bodycap/schema'
import { CHARSET_RULES, type CharsetOptions } from '@bodycap/text'
import type { Contextual } from './context'
import { anUploadSource, type UploadSource, UploadUrls } from './convert/upload-urls'
import { type ContextualOption, FormPlan, SCHEMA_RULES, type SchemaOptions } from './form-plan'
import { MultipartFields } from './multipart-fields'
import { largestFileIn } from './shape/file-rules'
import type { WithTempFiles } from './with-temp-files'

export interface FormOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    SchemaOptions,
    ContextualOption {
  /** An algorithm such as `'sha256'`, to set `file.hash` as each file streams. */
  hash?: string
  /** From `resumable()`. A file field may then hold a finished upload's URL. */
  uploads?: UploadSource<Subject>
}

const formatOf = (type: string) =>
  type.startsWith('multipart/') ? FORM_DATA_TYPE : URLENCODED_TYPE
const rules = {
  ...CHARSET_RULES,
  ...SCHEMA_RULES,
  contextual: aBoolean,
  hash: FILE_RULES.hash,
  uploads: anUploadSource,
}

/**
 * Reads a form of either encoding into `req.body`, as the schema's output with its files in place.
 * A form that does not fit is a 422 `entity.invalid`; a file over its maximum size, a 413.
 */
export function form<T, Subject = ExpressRequest>(
  schema: Schema<T>,
  options?: FormOptions<Subject> & { contextual?: false },
): Reader<WithTempFiles<T>>
export function form<T, Subject = ExpressRequest>(
  schema: Schema<T>,
  options: FormOptions<Subject> & { contextual: true },
): Reader<Contextual<WithTempFiles<T>>>
export function form<T, Subject = ExpressRequest>(
  schema: Schema<T>,
  options?: FormOptions<Subject>,
): Reader<WithTempFiles<T> | Contextual<WithTempFiles<T>>>
export function form<Subject>(
  schema: Schema,
  options: FormOptions<Subject> = {},
): Reader<never, unknown> {
  const middleware = reader<unknown, Subject>(
    {
      name: 'form',
      type: [URLENCODED_TYPE, FORM_DATA_TYPE],
      format: formatOf,
      rules,
      schema,
      required: true,
      read: (data) => read(data),
      reuse: (earlier, data) => read(data, earlier),
      isParsed: isRecord,
      empty: (data) => plan.accept(plan.begin(data.settings)),
      wrapErrors: false,
    },
    options,
  )
  const plan = new FormPlan('form()', schema, options)
  const largestFile = largestFileIn(plan.shape)
  const { lossy, defaultCharset, hash, uploads } = options

  function begin({ settings, subject }: Data) {
    const sent = plan.begin(settings)
    sent.uploads =
      uploads &&
      new UploadUrls(plan.shape, settings.counts.files, (url, how) =>
        uploads.take(url, subject as Subject, { ...how, hash }),
      )
    return sent
  }

  function read(data: Data, earlier?: Earlier): Promise<unknown> {
    return formatOf(data.type.value) === FORM_DATA_TYPE
      ? readMultipart(data, earlier as Earlier<KeptForm<TempFile>>)
      : readUrlencoded(data, earlier as Earlier<KeptFields>)
  }

  function readMultipart(data: Data, earlier?: Earlier<KeptForm<TempFile>>): Promise<unknown> {
    const parts = new MultipartFields(plan.shape, begin(data), { lossy, hash })
    const policy = { store: tempStore, largestFile, route: parts.route, lossy, defaultCharset }
    return readForm(data, earlier, policy, async (entries) => {
      const value = await plan.accept(parts.formOf(entries))
      const members = remember(value)
      const asGiven = () => ({ fields: members() })
      data.keep({ entries, store: tempStore, asGiven } satisfies KeptForm<TempFile>)
      return value
    })
  }

  async function readUrlencoded(data: Data, earlier?: Earlier<KeptFields>): Promise<unknown> {
    const fields = await readUrlencodedFields(data, earlier, { lossy, defaultCharset })
    const value = await plan.accept(begin(data).addPairs(fields))
    data.keep({ fields, asGiven: remember(value) } satisfies KeptFields)
    return value
  }

  return middleware
}
