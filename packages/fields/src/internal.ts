// For the other bodycap packages of the same version. Not part of the public API.
export { checkFieldSizes, fieldLimit, fieldTooLarge } from './field-limit'
export { isIndex, NameGuard } from './field-name'
export { Group } from './group'
export { type Field, plainValue, sparseObject, TREE_RULES, toFields, toTree } from './tree'
export { CHARSET_FIELD, parseUrlencoded } from './urlencoded'
