// An app written for the originals. It must compile as it is, and with the imports switched.
import { createServer } from 'node:http'
import bodyParser, { json, type OptionsJson, type OptionsUrlencoded } from 'body-parser'
import express, { type ErrorRequestHandler, type Request, type RequestHandler } from 'express'
import multer, {
  diskStorage,
  type ErrorCode,
  type FileFilterCallback,
  MulterError,
  type StorageEngine,
} from 'multer'

const app = express()

const jsonOptions: OptionsJson = { limit: '1mb', reviver: (_key, value) => value.id ?? value }
const formOptions: OptionsUrlencoded = { extended: true, parameterLimit: 50 }
const rawOptions: bodyParser.Options = { type: (req) => req.headers['x-raw'] }
app.use(json(jsonOptions), bodyParser.urlencoded(formOptions), bodyParser.raw(rawOptions))
app.use(bodyParser.text({ verify: (req: Request, _res, bytes) => void [req.ip, bytes.length] }))
createServer((req, res) => json()(req, res, (error?: Error) => res.end(error?.message)))

class Engine implements StorageEngine {
  _handleFile(
    _req: Request,
    file: Express.Multer.File,
    done: (error?: Error | null, info?: Partial<Express.Multer.File>) => void,
  ) {
    file.stream.resume().on('end', () => done(null, { size: 0 }))
  }
  _removeFile(_req: Request, _file: Express.Multer.File, done: (error: Error | null) => void) {
    done(null)
  }
}

const fileFilter = (_req: Request, file: Express.Multer.File, done: FileFilterCallback) =>
  file.mimetype === 'image/png' ? done(null, true) : done(new MulterError('LIMIT_UNEXPECTED_FILE'))
const storage = diskStorage({
  destination: (req, _file, done) => done(null, req.path),
  filename: (_req, file, done) => done(null, file.originalname),
})
const options: multer.Options = { storage, fileFilter, limits: { fileSize: 1 } }
const upload: multer.Multer = multer(options)
const fields: multer.Field[] = [{ name: 'a', maxCount: 1 }]
const others: RequestHandler[] = [multer({ storage: new Engine() }).any(), multer().none()]

app.post('/one/:id', upload.single('a'), (req, res) => {
  res.json([req.file?.path.length, req.body.title, req.params.id])
})
app.post('/many', upload.fields(fields), ...others, (req, res) => {
  const files = req.files as { [name: string]: Express.Multer.File[] }
  upload.array('a', 2)(req, res, (error) => res.json([files.a, error?.message]))
})

const statuses: Record<ErrorCode, number> = {
  LIMIT_PART_COUNT: 413,
  LIMIT_FILE_SIZE: 413,
  LIMIT_FILE_COUNT: 413,
  LIMIT_FIELD_KEY: 400,
  LIMIT_FIELD_VALUE: 413,
  LIMIT_FIELD_COUNT: 413,
  LIMIT_UNEXPECTED_FILE: 400,
  MISSING_FIELD_NAME: 400,
}
const onError: ErrorRequestHandler = (error: unknown, _req, res, next) => {
  if (!(error instanceof multer.MulterError)) return next(error)
  const known: MulterError = error
  res.status(statuses[known.code]).json(known.field?.length)
}
app.use(onError)

// @ts-expect-error: a size is a number here
multer({ limits: { fileSize: '1mb' } })
// @ts-expect-error: no such member
app.use((req) => req.file?.nothing)
