import * as disk from './upload/disk-storage'
import * as errors from './upload/errors'
import * as memory from './upload/memory-storage'
import type * as options from './upload/options'
import type * as types from './upload/types'
import { Uploader } from './upload/uploader'

/** Gives the makers of middleware that reads `multipart/form-data` under these options. */
function multer(options: multer.Options = {}): multer.Multer {
  return new Uploader(options)
}

namespace multer {
  export const diskStorage = disk.diskStorage
  export const memoryStorage = memory.memoryStorage
  export const MulterError = errors.MulterError

  export type DiskStorageOptions = disk.DiskStorageOptions
  export type ErrorCode = errors.ErrorCode
  export type Field = types.Field
  export type FileFilterCallback = options.FileFilterCallback
  export type Multer = types.Multer
  export type MulterError = errors.MulterError
  export type Options = options.Options
  export type StorageEngine = types.StorageEngine
}

// Node finds the names that an ES module may import by scanning for assignments of this shape.
module.exports.diskStorage = multer.diskStorage
module.exports.memoryStorage = multer.memoryStorage
module.exports.MulterError = multer.MulterError

export = multer
