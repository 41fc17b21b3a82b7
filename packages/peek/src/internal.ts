// For the other bodycap packages of the same version. Not part of the public API.
export { claimsOf, extensionOfType } from './claims'
export { SNIFF_LENGTH } from './sniff'
export { checkBranch } from './when'
