import type { Clause } from '@bodycap/schema/internal'

/** The app's own conversion of what was sent, such as the function of `z.preprocess()`. */
export type Step = (value: unknown) => unknown

export interface Preprocess {
  /** Each variant of a union may have its own. */
  steps: Step[]
  /** The schema behind it can do without a value, so what a blank means is for a step to say. */
  wantsBlanks: boolean
}

/** What a JSON Schema hides of a field. */
export interface Hidden<Preprocessing = Preprocess> {
  /** The schema has a fallback for whatever it refuses here. */
  isCaught?: boolean
  /** It makes a number of text by itself. */
  isCoerced?: boolean
  /** It makes a boolean of text by itself, as `z.stringbool()` does. */
  isBox?: boolean
  preprocess?: Preprocessing
}

interface ZodPart {
  _zod: { def: ZodDefinition }
}

interface ZodDefinition {
  type: string
  coerce?: boolean
  in: ZodPart
  out: ZodPart
  transform?(value: unknown, context: object): unknown
}

const MAY_BE_EMPTY = new Set(['optional', 'nullable', 'default', 'prefault'])

function preprocessOf(def: ZodDefinition): Preprocess | undefined {
  const transform = def.type === 'pipe' && def.in._zod.def.transform
  if (!transform) return undefined
  const first = (value: unknown) => transform(value, { value, issues: [], addIssue() {} })
  const next = preprocessOf(def.out._zod.def)
  if (next) return { ...next, steps: next.steps.map((step) => (value) => step(first(value))) }
  return { steps: [first], wantsBlanks: MAY_BE_EMPTY.has(def.out._zod.def.type) }
}

/** Carries that through a JSON Schema, as keywords of its own. A function goes by its number. */
export class Hints {
  readonly #preprocesses: Preprocess[] = []

  readonly annotate = (part: object): Hidden<number> | undefined => {
    const def = (part as Partial<ZodPart>)._zod?.def
    if (def ? def.type === 'catch' : 'fallback' in part) return { isCaught: true }
    if (def?.type === 'number' && def.coerce) return { isCoerced: true }
    if (def?.transform && def.out?._zod.def.type === 'boolean') return { isBox: true }
    const preprocess = def && preprocessOf(def)
    return preprocess && { preprocess: this.#preprocesses.push(preprocess) - 1 }
  }

  on(clauses: Clause[]): Hidden {
    const nodes = clauses.flat() as Hidden<number>[]
    const found = [
      ...new Set(nodes.flatMap(({ preprocess = -1 }) => this.#preprocesses[preprocess] ?? [])),
    ]
    const steps = found.flatMap((one) => one.steps)
    const wantsBlanks = found.some((one) => one.wantsBlanks)
    return {
      isCaught: nodes.some(({ isCaught }) => isCaught),
      isCoerced: nodes.some(({ isCoerced }) => isCoerced),
      preprocess: steps.length > 0 ? { steps, wantsBlanks } : undefined,
    }
  }
}
