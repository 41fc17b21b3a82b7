import type { SentField } from './sent'

/**
 * Divides fields with `[]` before the key at `start` into items: `rows[][a]` and `rows[][b]` fill
 * one, until a name comes round again.
 */
export function divideAppended(fields: readonly SentField[], start: number): SentField[][] {
  const items: SentField[][] = []
  const seen = new Set<string>()
  let open: SentField[] | undefined
  for (const field of fields) {
    const isInInnerList = field.keys.includes('', start)
    const rest = isInInnerList ? undefined : field.keys.slice(start).join('][')
    if (!open || rest === '' || (rest && seen.has(rest))) {
      open = []
      items.push(open)
      seen.clear()
    }
    open.push(field)
    if (rest) seen.add(rest)
    if (rest === '') open = undefined
  }
  return items
}
