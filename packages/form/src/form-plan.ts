import { inspect } from 'node:util'
import type { Issue } from '@bodycap/errors'
import { aBoolean, anObject } from '@bodycap/limits/internal'
import { aSchema, type Schema } from '@bodycap/schema'
import { describe, invalid, runSchema } from '@bodycap/schema/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { createContext } from './context'
import { Converter } from './convert/converter'
import { mergeIssues } from './convert/issues'
import { Report } from './convert/report'
import { Group } from './sent/group'
import { type Aliases, Names } from './sent/names'
import type { SentField } from './sent/sent'
import { compile } from './shape/compile'
import type { Shape } from './shape/shape'

/** Options of `form()`, `query()` and `params()`. */
export interface SchemaOptions {
  /** Make unknown and repeated fields issues. Default: they are dropped, and the last one wins. */
  strict?: boolean
  /**
   * Other names for fields, by path: `{ zip: 'postcode', 'lines[].qty': { caseless: 'quantity' } }`.
   * An alias stands for the last key of its path.
   */
  aliases?: Aliases
  /** The JSON Schema of the schema's input, for a library that cannot give one. */
  jsonSchema?: object
}

export interface ContextualOption {
  /** Give `{ value, context }` whether the fields are valid or not, in place of a 422. */
  contextual?: boolean
}

export const SCHEMA_RULES = { strict: aBoolean, aliases: anObject, jsonSchema: anObject }

export type Outcome = { value: unknown; issues: readonly Issue[]; root: Group }

/** All that can be worked out from a schema before a request arrives. */
export class FormPlan {
  readonly shape: Shape
  readonly names: Names
  readonly #schema: Schema
  readonly #isStrict: boolean
  readonly #isContextual: boolean

  constructor(owner: string, schema: Schema, options: SchemaOptions & ContextualOption) {
    if (!aSchema.accepts(schema)) {
      throw new TypeError(
        `${owner} takes ${aSchema.expected}, not ${inspect(schema, { depth: 0 })}`,
      )
    }
    const shape = compile(options.jsonSchema ?? describe(schema, owner))
    const variants = shape.variants.filter(({ kind }) => kind === 'object')
    if (variants.length === 0) {
      throw new TypeError(
        `${owner} takes the schema of an object, with a key for each field. ` +
          'If this is one that cannot say so, pass its JSON Schema as the jsonSchema option',
      )
    }
    this.shape = { variants, isNullable: false, hasDefault: false }
    this.names = new Names(this.shape, options.aliases)
    this.#schema = schema
    this.#isStrict = options.strict ?? false
    this.#isContextual = options.contextual ?? false
  }

  /** What the handler gets. If the fields do not fit, this throws a 422 about `what`. */
  async accept(fields: Iterable<SentField>, what: string): Promise<unknown> {
    const { value, issues, root } = await this.check(fields)
    if (this.#isContextual) return { value, context: createContext(root, this.names, issues) }
    if (issues.length > 0) throw invalid(issues, what)
    return value
  }

  async check(fields: Iterable<SentField>): Promise<Outcome> {
    const root = new Group()
    for (const field of fields) root.add(field)
    const converter = new Converter(this.#isStrict)
    const report = new Report()
    const input = converter.convert(root, this.shape, { path: undefined, isRequired: true, report })
    const result = await this.#validate(input, report)
    const { faults } = report
    if (!result.issues && faults.every(({ role }) => role === 'explains')) {
      return { value: result.value, issues: [], root }
    }
    const { sentIndices } = converter
    const issues = mergeIssues({ input, faults, sentIndices }, result.issues ?? [])
    return { value: undefined, issues, root }
  }

  /** A schema compares media types as text, so for this while a file has the schema's spelling. */
  async #validate(input: unknown, report: Report): Promise<StandardSchemaV1.Result<unknown>> {
    for (const [file, value] of report.respellings) {
      Object.defineProperty(file, 'type', { value, configurable: true })
    }
    try {
      return await runSchema(this.#schema, input)
    } finally {
      for (const [file] of report.respellings) Reflect.deleteProperty(file, 'type')
    }
  }
}
