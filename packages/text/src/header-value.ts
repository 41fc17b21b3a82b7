/** A header of the form `value; name=token; name="quoted"`. */
export interface HeaderValue {
  /** In lower case. */
  readonly value: string
  /** By lower-case name, without quotes or escapes. */
  readonly params: ReadonlyMap<string, string>
  /** Why the parameters cannot be trusted, if they are ambiguous. */
  readonly fault: string | undefined
}

const NO_PARAMS: ReadonlyMap<string, string> = new Map()
const ESCAPED_STRING = /"((?:[^"\\]|\\.)*)"[ \t]*(?=;|$)/sy
// Old browsers escape nothing, so there a quote closes only before a semicolon or the end.
const LITERAL_STRING = /"(.*?)"[ \t]*(?=;|$)/sy
const ONLY_TRUE_ESCAPES = /^(?:[^\\]|\\["\\])*$/
// `name="f" filename="a"` would otherwise be a text field with a strange name.
const RUNS_ON = /[ \t,;"](?:file)?name\*?=/i
const NO_SEMICOLON = 'a quote or a semicolon is missing between two parameters'

/** The one parser for `Content-Type` and `Content-Disposition`. It never throws. */
export function parseHeaderValue(text: string): HeaderValue {
  let at = endOfItem(text, 0)
  const value = text.slice(0, at).trim().toLowerCase()
  if (at === text.length) return { value, params: NO_PARAMS, fault: undefined }

  const params = new Map<string, string>()
  const faulty = (fault: string) => ({ value, params, fault })
  while (at < text.length) {
    const start = at + 1
    at = endOfItem(text, start)
    const equals = text.slice(start, at).indexOf('=')
    if (equals < 0) continue
    const name = text
      .slice(start, start + equals)
      .trim()
      .toLowerCase()
    let from = start + equals + 1
    while (isBlank(text[from])) from++

    let param: string
    if (text[from] === '"') {
      const escaped = matchAt(ESCAPED_STRING, text, from)
      const match = escaped ?? matchAt(LITERAL_STRING, text, from)
      if (!match) return faulty('a quoted parameter is never closed')
      if (!escaped && RUNS_ON.test(match[1] ?? '')) return faulty(NO_SEMICOLON)
      param = unescapeQuoted(match[1] ?? '')
      at = from + match[0].length
    } else {
      let to = at
      while (to > from && isBlank(text[to - 1])) to--
      param = text.slice(from, to)
      if (RUNS_ON.test(param)) return faulty(NO_SEMICOLON)
    }
    const earlier = params.get(name)
    if (earlier !== undefined && earlier.toLowerCase() !== param.toLowerCase()) {
      return faulty('a parameter is given twice with different values')
    }
    params.set(name, earlier ?? param)
  }
  return { value, params, fault: undefined }
}

// Not `trim()`: it would take the last byte off UTF-8 text that is held as Latin-1.
const isBlank = (char: string | undefined) => char === ' ' || char === '\t'

function endOfItem(text: string, from: number): number {
  const semicolon = text.indexOf(';', from)
  return semicolon < 0 ? text.length : semicolon
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}

/** Go escapes `"` and `\`. Any other backslash shows a sender that escapes nothing: `C:\a.txt`. */
function unescapeQuoted(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(ONLY_TRUE_ESCAPES.test(text) ? /\\(.)/g : /\\(")/g, '$1')
}
