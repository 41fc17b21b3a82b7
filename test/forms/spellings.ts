import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { field, formOf } from '../support/forms'

export const URLENCODED = 'application/x-www-form-urlencoded'

/** The two ways to send the fields of a query string such as `a=1&b[]=2`. */
export const spellings = {
  urlencoded: (fields) => ({ type: URLENCODED, body: String(new URLSearchParams(fields)) }),
  multipart: (fields) =>
    formOf(...[...new URLSearchParams(fields)].map(([name, value]) => field(name, value))),
}

/** A part with a type and no file name. */
export const typedPart = (name, content, type) => ({
  headers: [...field(name).headers, `Content-Type: ${type}`],
  content,
})

export const described = toStandardJsonSchema

export const fieldsAtFault = ({ body }) => body.issues?.map((issue) => issue.field).sort()
