import { findByName } from './limit-name'
import { Limits } from './limits'
import type { OwnKind } from './own-kind'
import type { Allowance, Counts, Layer, Timeouts } from './settings'

/** A size in force, with what an error says about it. */
export interface Limit {
  /** Absent for a size given straight to `data.open()`. */
  readonly name: string | undefined
  readonly bytes: number
  /** The call or option that set it; absent for a default. */
  readonly origin: string | undefined
}

const MiB = 1024 ** 2
const DEFAULT_SIZES = {
  json: MiB,
  msgpack: MiB,
  text: MiB,
  raw: MiB,
  form: MiB,
  file: 25 * MiB,
  multipart: 100 * MiB,
  record: MiB,
  records: 100 * MiB,
  peek: 512,
}
const DEFAULT_COUNTS: Counts = { fields: 10_000, files: 100, depth: 128 }
const DEFAULT_TIMEOUTS: Timeouts<number> = {
  idle: 30_000,
  minRate: { bytes: 7680, per: 30_000 },
  total: false,
  linger: 30_000,
  hold: 300_000,
}

type KnownName = keyof typeof DEFAULT_SIZES
/** A name that always has a limit, because its root has a default. */
export type LimitName = KnownName | `${KnownName}/${string}`

const byDefault = (name: string, bytes: number): Limit => ({ name, bytes, origin: undefined })
const isUnder = (name: string, parent: string) => name === parent || name.startsWith(`${parent}/`)

/** The settings in force at one place in an app: every layer above it, flattened. */
export class Scope {
  static readonly defaults = new Scope(
    new Map(Object.entries(DEFAULT_SIZES).map(([name, bytes]) => [name, byDefault(name, bytes)])),
    {},
    DEFAULT_TIMEOUTS,
  )

  readonly counts: Counts
  /** The largest limit on any kind of file. */
  readonly largestFile: Limit
  /** The length of the longest `form/<field>` name, or 0 if there is none. */
  readonly longestFieldName: number = 0
  readonly #sizes: Map<string, Limit>
  readonly #extended = new WeakMap<Layer, Scope>()
  #limits: Limits | undefined

  private constructor(
    sizes: Map<string, Limit>,
    /** The counts that the app has set. */
    readonly setCounts: Partial<Counts>,
    readonly timeouts: Timeouts<number>,
    readonly budget?: Allowance,
    readonly tempDir?: string,
    /** The nearest first. */
    readonly kinds: readonly OwnKind[] = [],
  ) {
    this.#sizes = sizes
    this.counts = { ...DEFAULT_COUNTS, ...setCounts }
    this.largestFile = this.limit('file')
    for (const [name, limit] of sizes) {
      if (isUnder(name, 'file') && limit.bytes > this.largestFile.bytes) this.largestFile = limit
      if (name.startsWith('form/')) {
        this.longestFieldName = Math.max(this.longestFieldName, name.length)
      }
    }
    sizes.set('multipart', this.multipartLimit(0))
  }

  /** Takes a canonical name. */
  limit(name: LimitName): Limit {
    return findByName(this.#sizes, name) as Limit
  }

  /** Unless it was set, the limit on a multipart body leaves room for its largest file. */
  multipartLimit(largestFieldFile: number): Limit {
    const set = this.limit('multipart')
    if (set.origin) return set
    const needed = Math.max(this.largestFile.bytes, largestFieldFile) + this.limit('form').bytes
    const bytes = Math.max(DEFAULT_SIZES.multipart, needed)
    return byDefault('multipart', Math.min(bytes, Number.MAX_SAFE_INTEGER))
  }

  get limits(): Limits {
    this.#limits ??= new Limits(
      Object.fromEntries([...this.#sizes].map(([name, { bytes }]) => [name, bytes])),
    )
    return this.#limits
  }

  /** This scope with a nearer layer on top. Worked out once for each layer. */
  with(layer: Layer): Scope {
    let scope = this.#extended.get(layer)
    if (!scope) {
      scope = new Scope(
        this.#sizesWith(layer),
        { ...this.setCounts, ...layer.counts },
        { ...this.timeouts, ...layer.timeouts },
        layer.budget ?? this.budget,
        layer.tempDir ?? this.tempDir,
        [
          ...layer.kinds,
          ...this.kinds.filter(({ ext }) => layer.kinds.every((kind) => kind.ext !== ext)),
        ],
      )
      this.#extended.set(layer, scope)
    }
    return scope
  }

  #sizesWith({ limits, origin }: Layer): Map<string, Limit> {
    // A nearer `file` also replaces a farther `file/pdf`.
    const sizes = new Map(
      [...this.#sizes].filter(([name]) => findByName(limits, name) === undefined),
    )
    for (const [name, bytes] of limits) sizes.set(name, { name, bytes, origin })
    return sizes
  }
}
