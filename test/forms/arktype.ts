import { runInThisContext } from 'node:vm'

// ArkType is published as ES modules only, which Node can require and jest cannot.
const { createRequire } = runInThisContext('process').getBuiltinModule('node:module')

export const { type } = createRequire(__filename)('arktype')
