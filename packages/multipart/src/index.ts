export * from '@bodycap/files'
export { type FileField, type Form, type MultipartOptions, multipart } from './multipart'
export type { Part } from './part'
export { type PartsOptions, parts } from './parts'
