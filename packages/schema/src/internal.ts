// For the other bodycap packages of the same version. Not part of the public API.
export { copyCost } from './copy-cost'
export { describe } from './describe'
export { fieldPath, issueCode, issueKeys, listIssues, ROOM_FOR_A_FORM } from './issues'
export * from './json-schema'
export { blameText, runSchema, tooDeepForSchema } from './run-schema'
export { invalid } from './validate'
