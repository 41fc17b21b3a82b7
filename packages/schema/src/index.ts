export { aSchema, type Schema, validate } from './validate'
