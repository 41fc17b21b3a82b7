const LONGEST = 80
const UNSAFE = /[\p{C}\p{Zl}\p{Zp}<>&"\\]/gu

/** Quotes a client's text for a message, so that it stays text in a log line or a page. */
export function quote(text: string): string {
  const shown = text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text
  return `"${shown.replace(UNSAFE, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)}"`
}
