// For the other bodycap packages of the same version. Not part of the public API.
export { type AsGiven, asText, Edits, leavesOf, toFields } from './edits'
export { checkFieldSizes, fieldLimit, fieldTooLarge } from './field-limit'
export { isIndex, NameGuard } from './field-name'
export { Group } from './group'
export { remember, rememberDeeply } from './remember'
export { type Field, nestingOf, plainValue, sparseObject, TREE_RULES, toTree } from './tree'
export { CHARSET_FIELD, parseUrlencoded } from './urlencoded'
