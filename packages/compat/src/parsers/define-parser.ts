import type { IncomingMessage, ServerResponse } from 'node:http'
import zlib from 'node:zlib'
import { makePlan, RequestBody, Turn } from '@bodycap/core/internal'
import type { Limit, Scope } from '@bodycap/limits'
import { byteOrderMark, type Charset } from '@bodycap/text'
import { charsetOf, decodeLossy } from '../charsets'
import { announcesBody, handOver } from '../request'
import { scopedLimit } from '../scoped'
import { asReadError, unsupportedCharset, unsupportedEncoding, withStatus } from './errors'
import { limitOption, type OptionsText, typeOption } from './options'

export type Parser = (
  req: IncomingMessage,
  res: ServerResponse,
  // biome-ignore lint/suspicious/noExplicitAny: apps give `(error?: Error) => void` and the like
  next: (error?: any) => void,
) => void

/** What sets one parser apart from the others. */
export interface Format {
  name: 'json' | 'raw' | 'text' | 'urlencoded'
  /** The media type that it takes unless the `type` option says otherwise. */
  type: string
  /** Narrows the charsets that it takes. */
  allows?(charset: string): boolean
  /** Without this, the body stays bytes and has no charset. */
  parse?(text: string, charset: string, scope: Scope): unknown
}

type Request = IncomingMessage & { body?: unknown; _body?: boolean }

/** What sets one major version of body-parser apart from the other. */
export interface Version {
  encodings: string[]
  /** Whether an earlier parser has had the body. */
  isTaken(req: Request): boolean
  /** Gives `body` its value for a request that is not read. */
  prepare(req: Request): void
  take?(req: Request): void
}

const VERSION_2: Version = {
  encodings: ['gzip', 'deflate', 'br', ...('createZstdDecompress' in zlib ? ['zstd'] : [])],
  isTaken: (req) => req.readableEnded,
  prepare(req) {
    if (!('body' in req)) req.body = undefined
  },
}

const DEFAULT_LIMIT = 100 * 1024

export function defineParser(format: Format, options?: OptionsText, version = VERSION_2): Parser {
  const { name, parse } = format
  const { inflate, verify, defaultCharset } = options ?? {}
  const plan = makePlan(name)
  const accepts = typeOption(options?.type || format.type)
  const ownLimit = limitOption(options?.limit)
  if (verify && typeof verify !== 'function') throw new TypeError('option verify must be function')

  function limitIn(scope: Scope): Limit {
    const key = name === 'urlencoded' ? 'form' : name
    if (ownLimit !== undefined) return { name: key, bytes: ownLimit, origin: `${name}({ limit })` }
    return scopedLimit(scope, key) ?? { name: key, bytes: DEFAULT_LIMIT, origin: undefined }
  }

  function charsetIn({ type: contentType }: Turn): { label: string; charset: Charset } {
    const label = (contentType.params.get('charset') || defaultCharset || 'utf-8').toLowerCase()
    const charset = format.allows?.(label) === false ? undefined : charsetOf(label)
    if (!charset) throw unsupportedCharset(label)
    return { label, charset }
  }

  async function read(turn: Turn, req: IncomingMessage, res: ServerResponse): Promise<void> {
    const { scope } = turn
    const declared = parse && charsetIn(turn)
    version.take?.(req)
    checkEncoding(req, inflate !== false, version)
    const { bytes } = await turn.collect(limitIn(scope), false).catch((error) => {
      throw asReadError(error, turn)
    })
    try {
      // `raw` gives null, which body-parser's types leave out.
      if (verify) verify(req, res, bytes, (declared?.label ?? null) as string)
    } catch (error) {
      throw withStatus(error, 403, 'entity.verify.failed', bytes)
    }
    let body: unknown = bytes
    if (declared) {
      const text = decode(bytes, declared.charset)
      try {
        body = parse(text, declared.label, scope)
      } catch (error) {
        throw withStatus(error, 400, 'entity.parse.failed', text)
      }
    }
    Object.assign(req, { body })
    handOver(turn)
  }

  const parser: Parser = (req, res, next) => {
    if (version.isTaken(req)) return next()
    version.prepare(req)
    if (!announcesBody(req) || !accepts(req)) return next()
    const turn = new Turn(RequestBody.of(req, res), plan)
    read(turn, req, res).then(
      () => next(),
      (error) => next(turn.refuse(error)),
    )
  }
  // Tracing tools show this name, and some frameworks look for it to see whether a parser is there.
  return Object.defineProperty(parser, 'name', { value: `${name}Parser` })
}

function checkEncoding({ headers }: IncomingMessage, mayInflate: boolean, version: Version): void {
  const encoding = headers['content-encoding']?.toLowerCase() || 'identity'
  if (encoding === 'identity' || (mayInflate && version.encodings.includes(encoding))) return
  throw unsupportedEncoding(encoding, mayInflate)
}

/** A byte order mark is dropped, and decides only what the charset leaves open: which end is first. */
function decode(bytes: Buffer, charset: Charset): string {
  const marked = byteOrderMark(bytes)?.charset
  const text = decodeLossy(bytes, marked?.name.startsWith(charset.name) ? marked : charset)
  return text.startsWith('\ufeff') ? text.slice(1) : text
}
