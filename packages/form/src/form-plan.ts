import { inspect } from 'node:util'
import type { Issue } from '@bodycap/errors'
import { Group as Tree } from '@bodycap/fields/internal'
import { aBoolean, anObject, rule, type Scope } from '@bodycap/limits/internal'
import { aSchema, type Schema } from '@bodycap/schema'
import { describe, invalid, listIssues, ROOM_FOR_A_FORM, runSchema } from '@bodycap/schema/internal'
import { createContext } from './context'
import { Converter } from './convert/converter'
import { mergeIssues } from './convert/issues'
import type { Report } from './convert/report'
import { type NameOptions, Names } from './sent/names'
import type { Group } from './sent/sent'
import { SentForm } from './sent/sent-form'
import { compile } from './shape/compile'
import { Hints } from './shape/hints'
import { isObject, type Shape } from './shape/shape'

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

export type Outcome = { value: unknown; issues: Issue[]; root: Group }

/** All that can be worked out from a schema before a request arrives. */
export class FormPlan {
  readonly shape: Shape
  readonly names: Names
  readonly #schema: Schema
  readonly #options: SchemaOptions & ContextualOption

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

  begin(scope: Scope): SentForm {
    return new SentForm(this.names, scope, this.#options.newlines)
  }

  /** What the handler gets. If the fields do not fit, this throws a 422 about `what`. */
  async accept(form: SentForm, what = 'The form'): Promise<unknown> {
    const { value, issues, root } = await this.check(form)
    if (this.#options.contextual) return { value, context: createContext(root, this.names, issues) }
    if (issues.length > 0) throw invalid(issues, what)
    return value
  }

  async check(form: SentForm): Promise<Outcome> {
    const { strict = false, contextual } = this.#options
    const root = new Tree(form.fields)
    const converter = new Converter(form, this.names, strict)
    const { input, report } = await converter.convertForm(root, this.shape)
    const result = await this.#validate(input, report, form.bounds.mostObjects)
    const { faults } = report
    if (!result.issues && faults.every(({ role }) => role === 'explains')) {
      return { value: result.value, issues: [], root }
    }
    const found = mergeIssues({ input, faults, sentKeys: converter.sentKeys }, result.issues ?? [])
    return {
      value: undefined,
      issues: listIssues(found, contextual ? ROOM_FOR_A_FORM : undefined),
      root,
    }
  }

  /** A schema compares media types as text, so for this while a file has the schema's spelling. */
  async #validate(input: unknown, { respellings }: Report, mostObjects: number) {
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
