import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import {
  configure,
  fromEnv,
  json,
  limits,
  multipart,
  problemDetails,
  sniff,
  text,
  when,
} from 'bodycap'
import express, { type Express } from 'express'
import { claimForm, claimRoutes } from './claim/routes'
import { apiDocument } from './document'
import { resumableRoutes } from './resumable/routes'

/** The demo's routes. Uploads are persisted under `uploadDir`; resumable ones wait in `waitingDir`. */
export function createApp(uploadDir: string, waitingDir = `${uploadDir}-waiting`): Express {
  const app = express()
  app.use(limits({ json: '1KiB', file: '2GiB', 'file/png': '5MiB' }))
  app.use(configure(fromEnv()))

  app.use(claimRoutes(uploadDir))
  app.use(resumableRoutes(uploadDir, waitingDir))

  const anyJson = json()
  app.post('/json', anyJson, (req, res) => {
    res.json({ received: req.body })
  })

  const upload = multipart({ files: { file: { max: 3 } }, hash: 'sha256' })
  app.post('/upload', upload, async (req, res) => {
    const { fields, files } = upload.of(req)
    const saved = []
    for (const file of files.file ?? []) {
      const path = join(uploadDir, `${randomUUID()}.${file.ext}`)
      await file.persist(path)
      saved.push({ name: file.name, type: file.type, size: file.size, sha256: file.hash, path })
    }
    res.status(201).json({ fields, saved })
  })

  // The first bytes choose the reader, whatever Content-Type the client claims.
  app.post(
    '/guess',
    when(
      (head) => sniff(head).ext === 'pdf',
      (_req, res) => res.json({ guessed: 'a PDF, left unread' }),
    ),
    when(
      (head) => /^\s*[[{]/.test(head.toString()),
      json({ type: '*/*' }),
      (req, res) => res.json({ guessed: 'JSON', value: req.body }),
    ),
    text({ type: '*/*' }),
    (req, res) => res.json({ guessed: 'text', value: req.body }),
  )

  const document = apiDocument({
    '/': { summary: 'Send an expense claim', reader: claimForm, status: 201 },
    '/json': { summary: 'Echo some JSON', reader: anyJson, status: 200 },
    '/upload': { summary: 'Save up to three files', reader: upload, status: 201 },
  })
  app.get('/openapi.json', (_req, res) => res.json(document))

  app.use(problemDetails())
  return app
}
