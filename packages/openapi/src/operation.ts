/** A JSON Schema of draft 2020-12. */
export type JsonSchema = Record<string, unknown>

/** The members of an OpenAPI 3.1 operation that follow from its readers. */
export interface Operation {
  parameters?: Parameter[]
  requestBody?: { required: boolean; content: Content }
  /** The errors, by status. Add the route's own answers beside them. */
  responses: Record<string, { description: string; content?: Content }>
}

/** How a list or an object is spelled as fields. */
export interface Spelling {
  style?: 'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject'
  explode?: boolean
}

export interface Parameter extends Spelling {
  name: string
  in: 'path' | 'query'
  description?: string
  required: boolean
  schema: JsonSchema
}

export interface Encoding extends Spelling {
  contentType?: string
}

export interface Media {
  schema: JsonSchema
  encoding?: Record<string, Encoding>
}

/** By media type. */
export type Content = Record<string, Media>
