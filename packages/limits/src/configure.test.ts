import { configure, limits } from './configure'
import { contextOf } from './context'
import { fromEnv } from './from-env'
import { Limits } from './limits'

function scopeAfter(...middleware) {
  const req = {}
  for (const each of middleware) each(req, {}, () => {})
  return contextOf(req).scope
}

it('has the documented defaults', () => {
  const MiB = 1024 ** 2
  const { limits, counts, timeouts } = scopeAfter()
  expect(limits.toJSON()).toEqual({
    json: MiB,
    msgpack: MiB,
    text: MiB,
    raw: MiB,
    record: MiB,
    records: 100 * MiB,
    form: MiB,
    file: 25 * MiB,
    multipart: 100 * MiB,
    peek: 512,
  })
  expect(counts).toEqual({ fields: 10_000, files: 100, depth: 128 })
  expect(timeouts).toEqual({
    idle: 30_000,
    minRate: { bytes: 7680, per: 30_000 },
    total: false,
    linger: 30_000,
    hold: 300_000,
  })
})

it('changes only the keys that are given', () => {
  const scope = scopeAfter(
    configure({ counts: { files: 1 }, timeouts: { idle: false }, tempDir: '/a' }),
    configure({ counts: { depth: 2, files: undefined }, timeouts: { total: 5 } }),
  )
  expect(scope).toMatchObject({
    counts: { fields: 10_000, files: 1, depth: 2 },
    timeouts: { idle: false, total: 5, minRate: { bytes: 7680 } },
    tempDir: '/a',
  })
})

it.each([
  [{ 'file/pdf': 9 }, { file: 1 }, 1],
  [{ 'file/pdf': 9 }, { file: 0 }, 0],
  [{ file: 1 }, { 'file/pdf': 9 }, 9],
  [{ 'file/pdf': 9 }, new Limits({ 'file/png': 1 }), 9],
])('under %j and then %j, holds a PDF to %i', (outer, inner, bytes) => {
  expect(scopeAfter(limits(outer), limits(inner)).limits.get('file/pdf')).toBe(bytes)
})

it('lowers the default multipart limit again with the file limit', () => {
  const scope = scopeAfter(limits({ file: '1GiB' }), limits({ file: 1 }))
  expect(scope.limits.get('multipart')).toBe(100 * 1024 ** 2)
})

it.each([
  [{ limit: 1 }, /no option 'limit'/],
  [{ counts: { files: -1 } }, /whole number/],
  [{ counts: { parts: 1 } }, /no option 'parts'/],
  [{ timeouts: { idle: 0 } }, /milliseconds from 1/],
  [{ timeouts: { total: 2 ** 31 } }, /milliseconds from 1/],
  [{ timeouts: { idle: '30s' } }, /milliseconds/],
  [{ timeouts: { minRate: { bytes: 1 } } }, /bytes, per/],
  [{ timeouts: { minRate: { bytes: '1K', per: 1 } } }, /minRate\.bytes/],
  [{ budget: { memory: 1 } }, /a Budget/],
  [{ tempDir: '' }, /non-empty/],
  [undefined, /takes an object/],
])('refuses %j when the middleware is made', (settings, message) => {
  expect(() => configure(settings)).toThrow(message)
})

describe('fromEnv', () => {
  it('reads limits and the temp folder', () => {
    const env = { BODYCAP_LIMITS: 'json=2MiB, file/pdf = 50 ,', BODYCAP_TEMP_DIR: '/t' }
    const { limits, tempDir } = scopeAfter(configure(fromEnv(env)))
    expect([limits.get('json'), limits.get('file/pdf'), tempDir]).toEqual([2 ** 21, 50, '/t'])
  })

  it('sets nothing for empty variables', () => {
    expect(fromEnv({ BODYCAP_LIMITS: ' ', BODYCAP_TEMP_DIR: '' })).toEqual({})
  })

  it.each(['json', 'json=1,5mb', 'json=10M', 'files=1', 'a=1=2'])('refuses %j', (list) => {
    expect(() => fromEnv({ BODYCAP_LIMITS: list })).toThrow(/^BODYCAP_LIMITS: /)
  })
})
