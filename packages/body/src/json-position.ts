const TOKEN = /[ \t\r\n]*("[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|true|false|null|.)/gsy

/** The end of a message that says where JSON broke, from the parser's error. It quotes nothing. */
export function whereItBroke(error: unknown, text: string): string {
  const message = String((error as Error | undefined)?.message)
  if (message.startsWith('Unexpected end')) return `: it ends early, at position ${text.length}`
  if (message.endsWith(' is not valid JSON')) return whereValueIsMissing(text)
  const position = /at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1]
  return position ? ` at position ${position}` : ''
}

/** V8 gives no position for what stands in place of a value, such as Python's `NaN`. */
function whereValueIsMissing(text: string): string {
  let last = ':'
  for (const { 0: match, 1: token = '', index } of text.matchAll(TOKEN)) {
    const needsValue = last === ':' || last === ',' || (last === '[' && token !== ']')
    if (needsValue && token.length === 1 && !/[\d[{]/.test(token)) {
      return `: a value is expected at position ${index + match.length - 1}`
    }
    // An open string is as far as the parser can have come.
    if (token === '"') break
    last = token
  }
  return ''
}
