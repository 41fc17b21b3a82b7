import http from 'node:http'
import express from 'express'
import { send } from '../../support/client'
import { listen } from '../../support/frameworks'

/** An Express app that keeps each request and error in `seen`, and answers with the status alone. */
export async function serve(middleware, framework = express) {
  const seen = []
  const app = framework().use(middleware)
  app.use((req, res) => {
    seen.push({ req })
    res.end()
  })
  app.use((error, req, res, _next) => {
    seen.push({ req, error })
    res.status(error.status ?? 500).end()
  })
  return { seen, ...(await listen(http.createServer(app))) }
}

/** Sends one request through `middleware`, and gives `{ status, req, error }`. */
export async function outcomeOf(middleware, request, framework) {
  const server = await serve(middleware, framework)
  const { status } = await send(server, request)
  expect(server.seen).toHaveLength(1)
  return { status, ...server.seen[0] }
}
