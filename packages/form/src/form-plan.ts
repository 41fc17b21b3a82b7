import { inspect } from 'node:util'
import type { Bounds } from '@bodycap/body/internal'
import type { Issue } from '@bodycap/errors'
import { Group as Tree } from '@bodycap/fields/internal'
import { aBoolean, anObject, rule, type Scope } from '@bodycap/limits'
import { aSchema, type Schema } from '@bodycap/schema'
import { describe, invalid, listIssues, ROOM_FOR_A_FORM, runSchema } from '@bodycap/schema/internal'
import { createContext } from './context'
import { Converter } from './convert/converter'
import { type Converted, mergeIssues } from './convert/issues'
import { keysOf, Report } from './convert/report'
import { withAt } from './sent/documents'
import { type NameOptions, Names } from './sent/names'
import { Parsed } from './sent/sent'
import { SentForm } from './sent/sent-form'
import { compile } from './shape/compile'
import { Hints } from './shape/hints'
import { isObject, type Shape } from './shape/shape'
import { withStoredFiles } from './stand-in'

/** Options of `form()`, `query()` and `params()`. */
export interface SchemaOptions extends NameOptions {
  /** Make unknown and repeated fields issues. Default: they are dropped, and the last one wins. */
  strict?: boolean
  /** `'lf'` turns the CRLF that browsers send into LF, before the schema counts it. Default `'keep'`. */
  newlines?: 'keep' | 'lf'
  /** The JSON Schema of the schema's input, for a library that cannot give one. */
  jsonSchema?: object
}

export interface ContextualOption {
  /** Give `{ value, context }` whether the fields are valid or not, in place of a 422. */
  contextual?: boolean
}

export const SCHEMA_RULES = {
  strict: aBoolean,
  aliases: anObject,
  separators: anObject,
  newlines: rule("'keep' or 'lf'", (value) => value === 'keep' || value === 'lf'),
  jsonSchema: anObject,
}

export type Outcome = { value: unknown; issues: Issue[] }

/** All that can be worked out from a schema before a request arrives. */
export class FormPlan {
  readonly shape: Shape
  readonly names: Names
  readonly #schema: Schema
  readonly #options: SchemaOptions & ContextualOption & { oversize?: string }

  constructor(owner: string, schema: Schema, options: SchemaOptions & ContextualOption) {
    if (!aSchema.accepts(schema)) {
      throw new TypeError(
        `${owner} takes ${aSchema.expected}, not ${inspect(schema, { depth: 0 })}`,
      )
    }
    const hints = new Hints()
    const shape = compile(options.jsonSchema ?? describe(schema, owner, hints.annotate), hints)
    const variants = shape.variants.filter(isObject)
    if (variants.length === 0) {
      throw new TypeError(
        `${owner} takes the schema of an object, with a key for each field. ` +
          'If this is one that cannot say so, pass its JSON Schema as the jsonSchema option',
      )
    }
    this.shape = { ...shape, variants, isNullable: false }
    this.names = new Names(this.shape, options)
    this.#schema = schema
    this.#options = { ...options }
  }

  begin(scope: Scope, bounds?: Bounds): SentForm {
    return new SentForm(this.names, scope, this.#options, bounds)
  }

  /** What the handler gets. If the fields do not fit, this throws a 422 about `what`. */
  async accept(form: SentForm, what = 'The form'): Promise<unknown> {
    return this.#answer(await this.check(form), form, what)
  }

  async check(form: SentForm): Promise<Outcome> {
    return this.#judge(await this.#convert(form), form)
  }

  /** The same for JSON or MessagePack, which is not converted but for the URLs of its uploads. */
  async acceptDocument(form: SentForm, document: unknown): Promise<unknown> {
    form.fields.push({ name: '', keys: [], value: new Parsed(document) })
    const report =
      this.#options.strict || form.uploads ? (await this.#convert(form)).report : new Report()
    const input = report.uploads.reduce(
      (all, [file, path]) => withAt(all, keysOf(path), file),
      document,
    )
    return this.#answer(await this.#judge({ input, report }, form), form, 'The body')
  }

  #convert(form: SentForm): Promise<Converted> {
    const converter = new Converter(form, this.names, this.#options.strict ?? false)
    return converter.convertForm(new Tree(form.fields), this.shape)
  }

  async #judge(converted: Converted, form: SentForm): Promise<Outcome> {
    const result = await this.#validate(converted, form.bounds.mostObjects)
    if (!result.issues && converted.report.faults.every(({ role }) => role === 'explains')) {
      return { value: form.hasStandIns ? withStoredFiles(result.value) : result.value, issues: [] }
    }
    const room = this.#options.contextual ? ROOM_FOR_A_FORM : undefined
    return {
      value: undefined,
      issues: listIssues(mergeIssues(converted, result.issues ?? []), room),
    }
  }

  #answer({ value, issues }: Outcome, { fields }: SentForm, what: string): unknown {
    if (this.#options.contextual) {
      return { value, context: createContext(new Tree(fields), this.names, issues) }
    }
    if (issues.length > 0) throw invalid(issues, what)
    return value
  }

  /** A schema compares media types as text, so for this while a file has the schema's spelling. */
  async #validate({ input, report: { respellings } }: Converted, mostObjects: number) {
    for (const [file, value] of respellings) {
      Object.defineProperty(file, 'type', { value, configurable: true })
    }
    try {
      return await runSchema(this.#schema, input, mostObjects)
    } finally {
      for (const [file] of respellings) Reflect.deleteProperty(file, 'type')
    }
  }
}
