export { openapi } from './openapi'
export type { Operation } from './operation'
