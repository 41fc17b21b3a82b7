/** A handler that answers with a form's fields, and the names and bytes (in hex) of its files. */
export async function echoForm({ request }) {
  const files = []
  for (const file of Object.values(request.files ?? {}).flat()) {
    const { field, name, rawName } = file
    files.push({ field, name, rawName, hex: hex(await file.arrayBuffer()) })
  }
  return { fields: request.body, files }
}

export const hex = (bytes) => Buffer.from(bytes).toString('hex')
export const latin1 = (text) => Buffer.from(text, 'latin1')

/** Matches the response to a refused body. */
export const refusal = (status, code, cause = /./) => ({
  status,
  body: { code, detail: expect.stringMatching(cause) },
})
