// For the other bodycap packages of the same version. Not part of the public API.
export { Accepted } from './accepted'
export { claimsOf } from './claims'
export { PADDED_LENGTH, SNIFF_LENGTH } from './content'
export { type Identity, identify } from './sniff'
export { checkBranch } from './when'
