import { openapi } from 'bodycap/openapi'

interface Route {
  summary: string
  reader: object
  /** That of a request which succeeds. */
  status: number
}

/** The OpenAPI document of some POST routes, by path. */
export function apiDocument(routes: Record<string, Route>): object {
  const paths = Object.entries(routes).map(([path, { summary, reader, status }]) => {
    const operation = openapi(reader)
    operation.responses[status] = { description: 'Done' }
    return [path, { post: { summary, ...operation } }]
  })
  const info = { title: 'The bodycap demo', version: '0.1.0' }
  return { openapi: '3.1.0', info, paths: Object.fromEntries(paths) }
}
