// For the other bodycap packages of the same version. Not part of the public API.

export type { KeptForm } from './form/edited'
export type { Entry, Route } from './form/entry'
export { type FormPart, looksLikeFile } from './form/form-part'
export { readForm } from './form/read-form'
export { FORM_DATA_TYPE } from './multipart'
export type { PartHead } from './parse/part-head'
export { type PartReceiver, readParts } from './parse/read-parts'
