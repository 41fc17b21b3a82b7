export { codeOf, disk } from './disk'
export { newTempName } from './names'
export { moveOver, type Placing, stagingPathFor, writeWhole } from './staging'
export { markInUse, markUnused, refuseIfSwept, sweepNowAndThen } from './sweep'
