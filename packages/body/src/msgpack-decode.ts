// The decoder of @msgpack/msgpack trusts its input: it allocates whatever length an array declares,
// nests without end, garbles text that is not UTF-8, and spends 12 KB on a map with the key 1023.
import { forbiddenKey, tooDeep } from '@bodycap/errors'
import type { Bounds } from './bounds'
import { Cursor } from './msgpack-cursor'
import { readExtension } from './msgpack-extension'

/** V8 keeps an object that has ever had this index as a hash table, with no room for its gaps. */
const FAR_INDEX = 2 ** 30

/** A container that is being filled. A map's length counts its keys and its values. */
interface Open {
  container: unknown[] | Record<string, unknown>
  length: number
  filled: number
  key: string
  isHashTable: boolean
}

export function decodeMsgpack(bytes: Buffer, bounds: Bounds, field?: string): unknown {
  return new Decoder(new Cursor(bytes, field), bounds).decode()
}

/** It does not recurse, as `counts.depth` may be set higher than the stack allows. */
class Decoder {
  readonly #open: Open[] = []
  /** How many values have been announced and not yet begun. Each takes a byte at least. */
  #owed = 0

  constructor(
    private readonly cursor: Cursor,
    private readonly bounds: Bounds,
  ) {}

  decode(): unknown {
    const open = this.#open
    const root = this.#next()
    while (open.length > 0) {
      const parent = open[open.length - 1] as Open
      if (parent.filled === parent.length) open.pop()
      else this.#fill(parent)
    }
    this.cursor.end()
    return root
  }

  #fill(parent: Open): void {
    this.#owed--
    const value = this.#next()
    const at = parent.filled++
    if (Array.isArray(parent.container)) parent.container[at] = value
    else if (at % 2 === 1) parent.container[parent.key] = value
    else parent.key = this.#toKey(value, parent)
  }

  #toKey(value: unknown, map: Open): string {
    if (typeof value === 'object' || typeof value === 'boolean') {
      throw this.cursor.broken('a map key is neither text nor a number')
    }
    const key = String(value)
    if (key === '__proto__') throw forbiddenKey(this.cursor.field)
    const first = key.charCodeAt(0)
    if (first >= 0x30 && first <= 0x39 && !map.isHashTable) {
      map.isHashTable = true
      Reflect.set(map.container, FAR_INDEX, null)
      Reflect.deleteProperty(map.container, FAR_INDEX)
    }
    return key
  }

  /** Reads a marker and its value. A container comes empty, and is left open. */
  #next(): unknown {
    const { cursor } = this
    const marker = cursor.unsigned(1)
    if (marker < 0x80) return marker
    if (marker < 0x90) return this.#begin('map', marker - 0x80)
    if (marker < 0xa0) return this.#begin('array', marker - 0x90)
    if (marker < 0xc0) return cursor.text(marker - 0xa0)
    if (marker >= 0xe0) return marker - 0x100
    if (marker === 0xc0) return null
    if (marker === 0xc1) throw cursor.broken('it has the marker 0xc1, which means nothing')
    if (marker <= 0xc3) return marker === 0xc3
    // From here, each run of markers doubles a width in bytes.
    if (marker <= 0xc6) return this.#counted(cursor.binary(cursor.unsigned(1 << (marker - 0xc4))))
    if (marker <= 0xc9)
      return this.#counted(readExtension(cursor, cursor.unsigned(1 << (marker - 0xc7))))
    if (marker <= 0xcb) return cursor.float(marker === 0xca ? 4 : 8)
    if (marker <= 0xcf) return cursor.integer(1 << (marker - 0xcc), false)
    if (marker <= 0xd3) return cursor.integer(1 << (marker - 0xd0), true)
    if (marker <= 0xd8) return this.#counted(readExtension(cursor, 1 << (marker - 0xd4)))
    if (marker <= 0xdb) return cursor.text(cursor.unsigned(1 << (marker - 0xd9)))
    if (marker <= 0xdd) return this.#begin('array', cursor.unsigned(2 << (marker - 0xdc)))
    return this.#begin('map', cursor.unsigned(2 << (marker - 0xde)))
  }

  #begin(kind: 'array' | 'map', size: number): unknown {
    const { cursor, bounds } = this
    const length = kind === 'map' ? 2 * size : size
    this.#owed += length
    if (this.#owed > cursor.left) throw cursor.broken('it ends early')
    if (this.#open.length >= bounds.depth) throw tooDeep(bounds.depth, cursor.field)
    const container = this.#counted(kind === 'map' ? {} : new Array(size))
    if (size > 0) this.#open.push({ container, length, filled: 0, key: '', isHashTable: false })
    return container
  }

  #counted<Value>(object: Value): Value {
    this.bounds.countObject(this.cursor.field)
    return object
  }
}
