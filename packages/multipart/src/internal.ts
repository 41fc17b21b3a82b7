// For the other bodycap packages of the same version. Not part of the public API.

export type { KeptForm } from './form/edited'
export type { Entry, Route } from './form/entry'
export { readForm } from './form/read-form'
export type { FormPart } from './form/tally'
export { FORM_DATA_TYPE } from './multipart'
export type { PartHead } from './parse/part-head'
export { type PartReceiver, readParts } from './parse/read-parts'
