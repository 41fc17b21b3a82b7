import { EventEmitter } from 'node:events'
import { Readable } from 'node:stream'
import { BodyError, Data, read } from 'bodycap'
import fc from 'fast-check'

/** Fixed, so that a failure repeats. `PROPERTY_SEED` and `PROPERTY_RUNS` search further. */
const seed = Number(process.env.PROPERTY_SEED ?? 20_190)
const runs = Number(process.env.PROPERTY_RUNS ?? 300)

/** Checks a property. `share` scales the number of runs, and a case that hangs fails. */
export function check(arbitraries, predicate, share = 1) {
  const options = { seed, numRuns: Math.ceil(runs * share), timeout: 10_000 }
  return fc.assert(fc.asyncProperty(...arbitraries, predicate), options)
}

/** The lengths of successive chunks, used round and round. */
export const cuts = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 400 })),
  {
    minLength: 1,
  },
)

export function split(bytes, lengths) {
  const chunks = []
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + lengths[chunks.length % lengths.length]))
  }
  return chunks
}

/** Reads from a made-up request, which unlike a socket keeps every cut where it was made. */
export async function readChunks(reader, type, chunks) {
  const headers = { 'content-type': type, 'transfer-encoding': 'chunked' }
  const source = chunks.values()
  const req = new Readable({ read: () => void req.push(source.next().value ?? null) })
  Object.assign(req, { headers })
  const res = Object.assign(new EventEmitter(), { writableEnded: true, end() {} })
  Data.of(req, res)
  return { value: await read(req, reader), done: () => res.emit('close') }
}

/** For `catch`: a client's fault gives its type, and anything else fails the property. */
export function asRefusal(error) {
  if (error instanceof BodyError && error.status < 500) return { refused: error.type }
  throw error
}
