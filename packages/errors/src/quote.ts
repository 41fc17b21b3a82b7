const LONGEST_QUOTE = 80
const UNSAFE = /[\p{C}\p{Zl}\p{Zp}<>&"\\]/gu

/** Shortens text that a client can make long, and marks the cut. */
export function clip(text: string, longest = 1024): string {
  if (!(text?.length > longest)) return text
  const splitsPair = (text.codePointAt(longest - 1) as number) > 0xffff
  return `${text.slice(0, splitsPair ? longest - 1 : longest)}…`
}

/** Quotes a client's text for a message, so that it stays text in a log line or a page. */
export function quote(text: string): string {
  const shown = clip(text, LONGEST_QUOTE)
  return `"${shown.replace(UNSAFE, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)}"`
}
