import type { Readable } from 'node:stream'
// biome-ignore lint/suspicious/noTsIgnore: whether this import resolves is up to the app
/** @ts-ignore */
import type { Request as ExpressRequest, RequestHandler } from 'express'

// Each member has the very type that `@types/multer` gives it, so that the two merge.
declare global {
  namespace Express {
    namespace Multer {
      interface File {
        /** The form field that held it. */
        fieldname: string
        /** Its name on the client. Not safe as a path. */
        originalname: string
        /** Its `Content-Transfer-Encoding`, which is not undone. */
        encoding: string
        /** The media type that the client declared. */
        mimetype: string
        /** In bytes. */
        size: number
        /** Its content. Only a storage engine is given this. */
        stream: Readable
        /** From `diskStorage`: its folder. */
        destination: string
        /** From `diskStorage`: its name in that folder. */
        filename: string
        /** From `diskStorage`: the two joined. */
        path: string
        /** From `memoryStorage`: its content. */
        buffer: Buffer
      }
    }

    interface Request {
      /** Set by `single()`. */
      file?: Multer.File | undefined
      /** A list from `array()` and `any()`; lists by field from `fields()`. */
      files?: { [fieldname: string]: Multer.File[] } | Multer.File[] | undefined
    }
  }
}

export type File = Express.Multer.File
export type Request = ExpressRequest
export type Handler = RequestHandler

/** A file in any other field, or one too many, is a `LIMIT_UNEXPECTED_FILE`. */
export interface Multer {
  /** Takes one file into `req.file`. */
  single(fieldName: string): Handler
  /** Takes the files of one field into `req.files`. */
  array(fieldName: string, maxCount?: number): Handler
  /** Takes the files of these fields into `req.files[name]`. */
  fields(fields: readonly Field[]): Handler
  /** Takes every file into `req.files`. */
  any(): Handler
  /** Takes only text fields. */
  none(): Handler
}

export interface Field {
  name: string
  /** The most files in this field. Default: no limit. */
  maxCount?: number | undefined
}

export interface StorageEngine {
  /** Stores `file.stream`. What it gives as `info` is added to the file. */
  _handleFile(
    req: Request,
    file: File,
    // biome-ignore lint/suspicious/noExplicitAny: engines declare this parameter in many ways
    callback: (error?: any, info?: Partial<File>) => void,
  ): void
  /** Removes a stored file, because its request has failed. */
  _removeFile(req: Request, file: File, callback: (error: Error | null) => void): void
}
