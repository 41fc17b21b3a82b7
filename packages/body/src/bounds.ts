import { tooManyObjects } from '@bodycap/errors'
import type { Counts } from '@bodycap/limits'
import { mostObjects } from '@bodycap/limits/internal'

/** What the values of one body may still hold. All of a form's documents share one. */
export class Bounds {
  readonly depth: number
  readonly mostObjects: number
  /** Those counted so far. */
  objects = 0

  /** `bytes` is the size limit in force. */
  constructor(counts: Pick<Counts, 'depth' | 'objects'>, bytes: number) {
    this.depth = counts.depth
    this.mostObjects = mostObjects(counts, bytes)
  }

  /** A number is a depth, and bounds nothing else. */
  static of(bounds: Bounds | number): Bounds {
    return typeof bounds === 'number' ? new Bounds({ depth: bounds }, Infinity) : bounds
  }

  countObject(field?: string): void {
    if (++this.objects > this.mostObjects) throw tooManyObjects(this.mostObjects, field)
  }
}
