// Nothing here recurses, as `counts.depth` may be set higher than the stack allows.
import { isRecord } from '@bodycap/core/internal'

const isContainer = (value: unknown) => Array.isArray(value) || isRecord(value)

/** How many levels a parsed body has, and how many values on all of them. */
export function measure(root: unknown): { depth: number; values: number } {
  const extent = { depth: 0, values: 0 }
  for (let level = [root].filter(isContainer); level.length > 0; extent.depth++) {
    const below = level.flatMap((container) => Object.values(container))
    extent.values += below.length
    level = below.filter(isContainer)
  }
  return extent
}

interface Step {
  value: unknown
  key?: PropertyKey
  parent?: Step
}

/** Where `text` is in a parsed body. */
export function pathTo(text: string, root: unknown): PropertyKey[] | undefined {
  const steps: Step[] = [{ value: root }]
  for (const parent of steps) {
    const { value } = parent
    if (value === text) return keysTo(parent)
    if (!isContainer(value)) continue
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (item === text || isContainer(item)) steps.push({ value: item, key, parent })
    }
  }
  return undefined
}

function keysTo(last: Step): PropertyKey[] {
  const keys: PropertyKey[] = []
  for (let step = last; step.parent; step = step.parent) keys.push(step.key as PropertyKey)
  return keys.reverse()
}
