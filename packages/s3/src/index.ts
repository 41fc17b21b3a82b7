export type { S3Params } from './destination'
export type { S3Object } from './multipart-upload'
export { type S3Options, s3 } from './s3'
export type { S3File, S3PersistOptions } from './s3-file'
