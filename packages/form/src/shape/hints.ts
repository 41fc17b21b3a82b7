import type { Clause } from '@bodycap/schema/internal'

/** The app's own conversion of what was sent, such as the function of `z.preprocess()`. */
export interface Preprocess {
  run(value: unknown): unknown
  /** The schema behind it can do without a value, so what a blank means is for `run` to say. */
  wantsBlanks: boolean
}

interface Hint {
  isCaught?: true
  preprocess?: number
}

interface ZodPart {
  _zod: {
    def: {
      type: string
      in: ZodPart
      out: ZodPart
      transform?(value: unknown, context: object): unknown
    }
  }
}

const MAY_BE_EMPTY = new Set(['optional', 'nullable', 'default', 'prefault'])

/** Carries through a JSON Schema what it would hide: a fallback, and a step before the type. */
export class Hints {
  readonly #preprocesses: Preprocess[] = []

  readonly annotate = (part: object): Hint | undefined => {
    const def = (part as Partial<ZodPart>)._zod?.def
    if (def ? def.type === 'catch' : 'fallback' in part) return { isCaught: true }
    const transform = def?.type === 'pipe' && def.in._zod.def.transform
    if (!transform) return undefined
    const run = (value: unknown) => transform(value, { value, issues: [], addIssue() {} })
    const wantsBlanks = MAY_BE_EMPTY.has(def.out._zod.def.type)
    return { preprocess: this.#preprocesses.push({ run, wantsBlanks }) - 1 }
  }

  /** What holds for a value, whichever of the clauses it fits. */
  on(clauses: Clause[]): { isCaught: boolean; preprocess: Preprocess | undefined } {
    const [first = [], ...others] = clauses as Hint[][]
    const shared = first.filter((node) => others.every((clause) => clause.includes(node)))
    return {
      isCaught: shared.some(({ isCaught }) => isCaught),
      preprocess: this.#preprocesses[shared.find((node) => 'preprocess' in node)?.preprocess ?? -1],
    }
  }
}
