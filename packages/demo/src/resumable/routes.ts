import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { form } from 'bodycap'
import { resumable } from 'bodycap/tus'
import { type Request, Router } from 'express'
import { z } from 'zod'
import { SCRIPT } from './script'
import { formPage, savedPage } from './views'

const Delivery = z.object({ title: z.string().trim().min(3), file: z.file() })

/** The demo has no accounts, so a cookie stands for one. */
const visitorOf = (req: Request) => /\bvisitor=([\w-]+)/.exec(req.headers.cookie ?? '')?.[1]

function owner(req: Request): string {
  const visitor = visitorOf(req)
  if (visitor) return visitor
  throw Object.assign(new Error('Open /resumable first, to get a cookie'), { status: 401 })
}

/** The resumable upload page. Uploads wait in `waitingDir`, and are persisted under `uploadDir`. */
export function resumableRoutes(uploadDir: string, waitingDir: string): Router {
  const router = Router()
  const uploads = resumable({ path: '/uploads', dir: waitingDir, limit: '5GiB', owner })
  router.use(uploads)

  router.get('/tus.js', (_req, res) =>
    res.sendFile(require.resolve('tus-js-client/dist/tus.min.js'), { dotfiles: 'allow' }),
  )
  router.get('/resumable.js', (_req, res) => res.type('js').send(SCRIPT))
  router.get('/resumable', (req, res) => {
    if (!visitorOf(req)) res.cookie('visitor', randomUUID(), { httpOnly: true, sameSite: 'lax' })
    res.send(formPage())
  })

  const delivery = form(Delivery, { uploads, hash: 'sha256', contextual: true })
  router.post('/resumable', delivery, async (req, res) => {
    const { value, context } = req.body
    if (!value) return void res.status(422).send(formPage(context))
    await value.file.persist(join(uploadDir, `${randomUUID()}.${value.file.ext}`))
    res.status(201).send(savedPage(value.title, value.file))
  })
  return router
}
