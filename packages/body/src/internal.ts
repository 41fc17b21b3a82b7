// For the other bodycap packages of the same version. Not part of the public API.
export { Bounds } from './bounds'
export { guard } from './guard'
export { JSON_TYPES } from './json'
export { decodeJson } from './json-parse'
export { MSGPACK_TYPES } from './msgpack'
export { decodeMsgpack } from './msgpack-decode'
export { readUrlencodedFields, URLENCODED_TYPE } from './urlencoded'
