import { inspect } from 'node:util'
import { blameText } from '@bodycap/schema/internal'

const GROUPS = /^([\da-f]{8})(-?)([\da-f]{4})\2([\da-f]{4})\2([\da-f]{4})\2([\da-f]{12})$/
const WRAPPED = /^(?:urn:uuid:(.*)|\{(.*)\})$/
const LONGEST = 45
/** Versions 1 and 6 count from the start of the Gregorian calendar. */
const GREGORIAN_START = Date.UTC(1582, 9, 15)
const TICKS_PER_MILLISECOND = 10_000n

/** The canonical form of any spelling of a UUID, or `undefined` if the text is none. */
export function hyphenatedUuid(text: string): string | undefined {
  if (text.length > LONGEST) return undefined
  const lower = text.toLowerCase()
  const [, afterUrn, inBraces] = WRAPPED.exec(lower) ?? []
  const [, first, , ...rest] = GROUPS.exec(afterUrn ?? inBraces ?? lower) ?? []
  return first && [first, ...rest].join('-')
}

/** The layout of a UUID's bits. All that are made today are `rfc9562`, formerly RFC 4122. */
export type UuidVariant = 'ncs' | 'rfc9562' | 'microsoft' | 'future'

/** The fields of a UUID, as a Windows GUID divides them. */
export type UuidFields = [data1: number, data2: number, data3: number, data4: Uint8Array]

/** An immutable UUID. Its static functions need no `this`, so a schema can take them as they are. */
export class Uuid {
  static readonly NIL = new Uuid('00000000-0000-0000-0000-000000000000')
  static readonly NAMESPACE_DNS = new Uuid('6ba7b810-9dad-11d1-80b4-00c04fd430c8')
  static readonly NAMESPACE_URL = new Uuid('6ba7b811-9dad-11d1-80b4-00c04fd430c8')
  static readonly NAMESPACE_OID = new Uuid('6ba7b812-9dad-11d1-80b4-00c04fd430c8')
  static readonly NAMESPACE_X500 = new Uuid('6ba7b814-9dad-11d1-80b4-00c04fd430c8')

  /** The canonical form: lower case, with hyphens. */
  readonly hyphenated: string

  private constructor(hyphenated: string) {
    this.hyphenated = hyphenated
    // class-transformer, and so Nest, copies into an instance that it makes with no arguments.
    if (hyphenated) Object.freeze(this)
  }

  /** Takes the 32-digit, hyphenated, braced and URN spellings. Throws a `SyntaxError` for others. */
  static parse(text: string): Uuid {
    const hyphenated = typeof text === 'string' && hyphenatedUuid(text)
    if (hyphenated) return new Uuid(hyphenated)
    const expected = '32 hexadecimal digits, plain or grouped as 8-4-4-4-12'
    throw blameText(new SyntaxError(`Not a UUID: expected ${expected}`), text)
  }

  /** Whether `parse` would take it. */
  static isValid(text: unknown): boolean {
    return typeof text === 'string' && hyphenatedUuid(text) !== undefined
  }

  static fromBytes(bytes: Uint8Array): Uuid {
    if (bytes.length !== 16) throw new RangeError(`A UUID has 16 bytes, not ${bytes.length}`)
    return Uuid.parse(Buffer.from(bytes).toString('hex'))
  }

  /** Takes the bytes of a Windows GUID, whose first three fields are little-endian. */
  static fromBytesLE(bytes: Uint8Array): Uuid {
    return Uuid.fromBytes(Uuid.fromBytes(bytes).bytesLE)
  }

  /** Orders by bytes, for `sort`. */
  static compare(a: Uuid, b: Uuid): number {
    return a.hyphenated < b.hyphenated ? -1 : Number(a.hyphenated > b.hyphenated)
  }

  /** The 32 digits alone. */
  get simple(): string {
    return this.hyphenated.replaceAll('-', '')
  }

  get urn(): string {
    return `urn:uuid:${this.hyphenated}`
  }

  /** The version digit, 0 to 15: 4 for a random UUID, 7 for one ordered by time. */
  get version(): number {
    return Number.parseInt(this.hyphenated.charAt(14), 16)
  }

  get variant(): UuidVariant {
    const bits = Number.parseInt(this.hyphenated.charAt(19), 16)
    if (bits < 0b1000) return 'ncs'
    if (bits < 0b1100) return 'rfc9562'
    return bits < 0b1110 ? 'microsoft' : 'future'
  }

  /** A new copy of the 16 bytes. */
  get bytes(): Uint8Array {
    return new Uint8Array(Buffer.from(this.simple, 'hex'))
  }

  /** The 16 bytes as Windows stores a GUID: each of the first three fields is reversed. */
  get bytesLE(): Uint8Array {
    const { bytes } = this
    for (const field of [bytes.subarray(0, 4), bytes.subarray(4, 6), bytes.subarray(6, 8)]) {
      field.reverse()
    }
    return bytes
  }

  get fields(): UuidFields {
    return fieldsOf(this.bytes)
  }

  /** `fields`, with the first three read as little-endian. */
  get fieldsLE(): UuidFields {
    return fieldsOf(this.bytesLE)
  }

  /** When it was made, to the millisecond. Only versions 1, 6 and 7 say. */
  get timestamp(): Date | undefined {
    const { simple, version } = this
    const [first, second, third] = [simple.slice(0, 8), simple.slice(8, 12), simple.slice(13, 16)]
    if (version === 7) return new Date(Number.parseInt(first + second, 16))
    if (version !== 1 && version !== 6) return undefined
    const ticks = BigInt(`0x${version === 1 ? third + second + first : first + second + third}`)
    return new Date(GREGORIAN_START + Number(ticks / TICKS_PER_MILLISECOND))
  }

  get isNil(): boolean {
    return this.equals(Uuid.NIL)
  }

  /** Text may be in any spelling. */
  equals(other: Uuid | string): boolean {
    return this.hyphenated === hyphenatedUuid(String(other))
  }

  toString(): string {
    return this.hyphenated
  }

  toJSON(): string {
    return this.hyphenated
  }

  [inspect.custom](): string {
    return `Uuid(${this.hyphenated})`
  }
}

function fieldsOf(bytes: Uint8Array): UuidFields {
  const view = new DataView(bytes.buffer)
  return [view.getUint32(0), view.getUint16(4), view.getUint16(6), bytes.slice(8)]
}
