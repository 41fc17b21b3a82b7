import type { StandardSchemaV1 } from '@standard-schema/spec'
import { issueWeight } from '../issues'
import { type Brake, MOST_ISSUES } from './brake'

/** What ArkType gives a morph as its context. */
declare class Traversal {
  /** True while a union tries an option. */
  failFast: boolean
  path: PropertyKey[]
  errors: { count: number; issues: StandardSchemaV1.Issue[] }
  addError(error: unknown): unknown
}

type Morph = (value: unknown, traversal: Traversal) => unknown

interface ArkType extends StandardSchemaV1 {
  $?: { type(definition: 'unknown'): { pipe(first: Morph, then: ArkType): StandardSchemaV1 } }
}

class Flood {
  constructor(readonly errors: Traversal['errors']) {}
}

const twins = new WeakMap<ArkType, StandardSchemaV1>()

/** Outside a union's options, nothing in ArkType excuses an issue, so a flood ends the run. */
export function runArkType(schema: ArkType, value: unknown, brake: Brake) {
  const twin = twins.get(schema) ?? schema.$?.type('unknown').pipe(fitBrake(), schema) ?? schema
  twins.set(schema, twin)
  try {
    return twin['~standard'].validate(value)
  } catch (thrown) {
    if (!(thrown instanceof Flood)) throw thrown
    brake.count(Infinity)
    return { issues: thrown.errors.issues }
  }
}

/** By a subclass, as a recursive type makes further traversals of the same class. */
function fitBrake(): Morph {
  let Braking: typeof Traversal | undefined
  return (value, traversal) => {
    Braking ??= class extends (traversal.constructor as typeof Traversal) {
      override addError(error: unknown) {
        const isFlood = !this.failFast && this.errors.count * issueWeight(this.path) > MOST_ISSUES
        if (isFlood) throw new Flood(this.errors)
        return super.addError(error)
      }
    }
    Object.setPrototypeOf(traversal, Braking.prototype)
    return value
  }
}
