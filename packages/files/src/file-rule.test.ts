import { kindMatcher } from './file-rule'

const jpg = { ext: 'jpg', type: 'image/jpeg' }
const unknown = { ext: 'bin', type: 'application/octet-stream' }

it.each([
  ['image/*', jpg, true],
  ['IMAGE/JPEG', jpg, true],
  ['image/jpg', jpg, true],
  ['.jpeg', jpg, true],
  ['.png, .jpg', jpg, true],
  [['application/pdf', 'jpg'], jpg, true],
  ['image/png', jpg, false],
  ['image/*', unknown, false],
  ['*/*', unknown, true],
])('accept: %j on %j is %p', (accept, kind, verdict) => {
  expect(kindMatcher(accept)(kind)).toBe(verdict)
})
