import { makePlan, RequestBody, Turn } from '@bodycap/core/internal'
import { parseContentType } from '@bodycap/text'
import { announcesBody } from '../request'
import { diskStorage } from './disk-storage'
import type { Selection } from './file-list'
import { memoryStorage } from './memory-storage'
import { checkOptions, type Options } from './options'
import { readUpload } from './read-upload'
import type { Field, Handler, Multer, StorageEngine } from './types'

// multer does not inflate, and with no size limit by default it would not be safe to start.
const PLAN = makePlan('multer', { inflate: false })

export class Uploader implements Multer {
  // As in multer, these are read for each request, so a test may swap them.
  storage: StorageEngine
  limits: Options['limits']
  fileFilter: Options['fileFilter']
  readonly #options: Options

  constructor(options: Options) {
    checkOptions(options)
    const { storage, dest } = options
    this.storage = storage || (dest ? diskStorage({ destination: dest }) : memoryStorage())
    this.limits = options.limits
    this.fileFilter = options.fileFilter
    this.#options = { ...options }
  }

  single(name: string): Handler {
    return this.#middleware({ shape: 'single', fields: [{ name, maxCount: 1 }] })
  }

  array(name: string, maxCount?: number): Handler {
    return this.#middleware({ shape: 'list', fields: [{ name, maxCount }] })
  }

  fields(fields: readonly Field[]): Handler {
    if (!Array.isArray(fields)) throw new TypeError('Expected a list of { name, maxCount }')
    return this.#middleware({ shape: 'byField', fields })
  }

  any(): Handler {
    return this.#middleware({ shape: 'list' })
  }

  none(): Handler {
    return this.#middleware({ shape: 'none', fields: [] })
  }

  #middleware(selection: Selection): Handler {
    const multerMiddleware: Handler = (req, res, next) => {
      const type = parseContentType(req.headers['content-type'])
      if (!type.value.startsWith('multipart/') || !announcesBody(req)) return next()
      const { storage, limits, fileFilter } = this
      const turn = new Turn(RequestBody.of(req, res), PLAN, type)
      const options = { ...this.#options, storage, limits, fileFilter }
      readUpload(turn, options, selection).then(() => next(), next)
    }
    return multerMiddleware
  }
}
