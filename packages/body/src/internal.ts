// For the other bodycap packages of the same version. Not part of the public API.
export { guard } from './guard'
export { JSON_TYPES, parseJson } from './json'
export { MSGPACK_TYPES } from './msgpack'
export { decodeMsgpack } from './msgpack-decode'
export { readUrlencodedFields, URLENCODED_TYPE } from './urlencoded'
