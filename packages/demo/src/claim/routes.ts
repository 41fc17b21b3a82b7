import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { BodyError, form } from 'bodycap'
import { type ErrorRequestHandler, type Response, Router } from 'express'
import { BLANK, formView } from './form-view'
import type { Html } from './html'
import { Claim } from './schema'
import { SCRIPT } from './script'
import { STYLE } from './style'
import { acceptedView, page, refusedView } from './views'

export const claimForm = form(Claim, { contextual: true, oversize: 'issue' })

function show(res: Response, status: number, content: Html): void {
  res.status(status).send(page(content))
}

const showRefusal: ErrorRequestHandler = (error, _req, res, next) => {
  if (!(error instanceof BodyError)) return next(error)
  if (error.status === 500) console.error(error)
  show(res, error.status, refusedView(error))
}

/** The expense claim page. The files of a valid claim are persisted under `uploadDir`. */
export function claimRoutes(uploadDir: string): Router {
  const router = Router()
  router.get('/', (_req, res) => show(res, 200, formView(BLANK)))
  router.get('/claim.css', (_req, res) => res.type('css').send(STYLE))
  router.get('/claim.js', (_req, res) => res.type('js').send(SCRIPT))

  router.post('/', claimForm, async (req, res) => {
    const { value: claim, context } = req.body
    if (context.fieldValue('action') === 'add-row') {
      return show(res, 200, formView({ ...BLANK, fieldValue: context.fieldValue }, 1))
    }
    if (!claim) return show(res, 422, formView(context))
    for (const file of [claim.receipt, ...claim.extras]) {
      await file.persist(join(uploadDir, `${randomUUID()}.${file.ext}`))
    }
    show(res, 201, acceptedView(claim))
  })

  return router.use(showRefusal)
}
