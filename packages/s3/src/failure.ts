/** The cause of a `storage.failed`, whose own message shows only the `code`. */
export function failure(code: string, message: string): Error {
  return Object.assign(new Error(message), { code })
}
