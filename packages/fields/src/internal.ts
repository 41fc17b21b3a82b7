// For the other bodycap packages of the same version. Not part of the public API.
export { checkFieldSizes, fieldLimit, fieldTooLarge } from './field-limit'
export { compareIndices, isIndex, splitName } from './field-name'
export { type Field, toFields, toFlat, toTree } from './tree'
export { CHARSET_FIELD, parseUrlencoded } from './urlencoded'
