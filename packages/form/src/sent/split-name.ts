const HAS_NESTING = /[.[]/
const STEP = /\[([^[\]]*)\]|(?:^|(?<!^)\.|(?<=\]))([^.[\]]+)/y

/**
 * Splits `a.b[0]c[]` into `['a', 'b', '0', 'c', '']`, stopping after `most` keys. A name of any
 * other shape, such as `a[b` or `a..b`, is one key as it stands.
 */
export function splitName(name: string, most = Number.POSITIVE_INFINITY): string[] {
  if (!HAS_NESTING.test(name)) return [name]
  const keys: string[] = []
  STEP.lastIndex = 0
  while (STEP.lastIndex < name.length && keys.length < most) {
    const step = STEP.exec(name)
    if (!step) return [name]
    keys.push(step[1] ?? (step[2] as string))
  }
  return keys
}
