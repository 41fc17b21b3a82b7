import { BodyError } from './body-error'
import { listIssues, MORE_ISSUES } from './issues'
import { toProblem } from './problem'

it('keeps a short list as it is', () => {
  const issues = [{ field: 'a', message: 'No', code: 'custom' }]
  expect(listIssues(issues)).toEqual(issues)
})

it('draws no more issues than it lists, and says that there are more', () => {
  let drawn = 0
  function* endless() {
    for (;;) yield { field: `[${drawn++}]`, message: 'No' }
  }
  const list = listIssues(endless())
  expect([list.length, list.at(-1)]).toEqual([drawn, MORE_ISSUES])
  expect(listIssues(list)).toEqual(list)
})

it.each(['x', '\0', '"', '\ud800', '😀'])('answers in 64 KiB, whatever is made of %j', (char) => {
  for (const length of [0, 7, 1000, 100_000]) {
    const text = char.repeat(length)
    const issues = Array(5000).fill({ field: text, message: text })
    const { body } = toProblem(new BodyError('entity.invalid', text, { field: text, issues }))
    expect(Buffer.byteLength(body)).toBeLessThan(60 * 1024)
    expect(JSON.parse(body).issues.length).toBeGreaterThan(1)
    expect(JSON.parse(body).issues.at(-1)).toEqual(MORE_ISSUES)
  }
})

it('marks where it shortens a text, and splits no character', () => {
  const [{ field }] = listIssues([{ field: `a${'😀'.repeat(1000)}`, message: '' }])
  expect(field).toBe(`a${'😀'.repeat(511)}…`)
})
