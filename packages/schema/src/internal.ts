// For the other bodycap packages of the same version. Not part of the public API.
export { describe } from './describe'
export * from './json-schema'
export { blameText, runSchema, tooDeepForSchema } from './run-schema'
export { fieldPath, invalid, issueKeys, listIssues } from './validate'
