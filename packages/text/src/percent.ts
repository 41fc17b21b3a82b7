/** Undoes each `%XX`, and leaves any other `%` as typed. `encoded` holds a byte a character. */
export function percentDecode(encoded: string): Buffer {
  const toByte = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))
  return Buffer.from(encoded.replace(/%([\da-f]{2})/gi, toByte), 'latin1')
}
