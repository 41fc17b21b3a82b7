import { runInThisContext } from 'node:vm'

// The validator is published as ES modules only, which Node can require and jest cannot.
const { createRequire } = runInThisContext('process').getBuiltinModule('node:module')
const { Validator } = createRequire(__filename)('@seriousme/openapi-schema-validator')
const validator = new Validator()
const parseOutside = runInThisContext('JSON.parse')

/** Validates an OpenAPI document as it would be served, and gives it with its references resolved. */
export async function expectValid(document) {
  expect(await validator.validate(parseOutside(JSON.stringify(document)))).toEqual({ valid: true })
  return validator.resolveRefs()
}
