/** The value of a hexadecimal digit by its character code, or -1. */
function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const lower = code | 0x20
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1
}

/** Undoes each `%XX`, and leaves any other `%` as typed. `encoded` holds a byte a character. */
export function percentDecode(encoded: string, sign = '%'): Buffer {
  const signCode = sign.charCodeAt(0)
  const bytes = Buffer.allocUnsafe(encoded.length)
  let length = 0
  for (let at = 0; at < encoded.length; at++) {
    const code = encoded.charCodeAt(at)
    const high = code === signCode ? hexValue(encoded.charCodeAt(at + 1)) : -1
    const low = high < 0 ? -1 : hexValue(encoded.charCodeAt(at + 2))
    bytes[length++] = low < 0 ? code : high * 16 + low
    if (low >= 0) at += 2
  }
  return length === bytes.length ? bytes : bytes.subarray(0, length)
}
