// For the other bodycap packages of the same version. Not part of the public API.
export { Bounds } from './bounds'
export type { Check } from './document'
export { guard } from './guard'
export { JSON_TYPES, jsonFormat } from './json'
export { decodeJson } from './json-parse'
export { MSGPACK_TYPES, msgpackFormat } from './msgpack'
export { decodeMsgpack } from './msgpack-decode'
export { type KeptFields, readUrlencodedFields, URLENCODED_TYPE } from './urlencoded'
