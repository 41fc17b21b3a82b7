test('bodycap loads under a jest with no set-up', () => {
  const { BodyError } = require('bodycap')
  expect(require('bodycap/koa').BodyError).toBe(BodyError)
  expect(require('bodycap/body-parser').json()).toEqual(expect.any(Function))
  expect(require('bodycap/multer')().none()).toEqual(expect.any(Function))
  expect(require('bodycap/s3').s3).toEqual(expect.any(Function))
})
