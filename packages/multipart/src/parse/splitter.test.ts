import { MAX_OUTSIDE_PARTS } from './margins'
import { MAX_HEAD, PART_END, Splitter } from './splitter'

/** The parts as `[head, content]`, or the message of the first fault. */
function split(chunks, boundary = 'B') {
  const splitter = new Splitter(boundary)
  const parts = []
  let open
  try {
    for (const piece of chunks.flatMap((chunk) => splitter.push(chunk))) {
      if (typeof piece === 'string') open = [piece.trim(), '']
      else if (piece === PART_END) parts.push(open)
      else if (piece.fault) throw piece.fault
      else open[1] += piece.toString()
    }
    splitter.end()
  } catch (error) {
    return error.message
  }
  return parts
}

const fault = (cause) => expect.stringMatching(cause)
const PART = '--B\r\nh: 1\r\n\r\nx\r\n'
const X = ['h: 1', 'x']

describe('Splitter', () => {
  it.each([
    [`${PART}${PART}--B--`, [X, X]],
    [`\ufeff\n ${PART}--B-- \r\nbye`, [X]],
    [`about --B here\r\n${PART}--B--`, [X]],
    ['--B\r\n\r\n\r\n\r\n-\r\n--\r--B\r\n--B--', [['', '\r\n\r\n-\r\n--\r--B']]],
    ['--B\r\nh: 1\r\n\r\n--B--', [['h: 1', '']]],
    ['--B\r\n\r\n\r\n--B--', [['', '']]],
    ['--B\r\n\r\n--B--', []],
    [`${PART}--B--\r\n--B--\r\n`, [X]],
    [`${PART}--B--\r\n${PART}--B--`, fault(/after its closing/)],
    [`x\n${PART}${PART}--B--`, fault(/first delimiter/)],
    [`${PART}--B-\r\n--B-`, fault(/blank line/)],
    ['--B\r\nh: 1\r\n--B--', fault(/blank line/)],
    [PART, fault(/no closing/)],
    [' \r\n', fault(/nowhere/)],
  ])('splits %j alike wherever it is cut', (text, expected) => {
    const body = Buffer.from(text)
    expect(split(Array.from(body, (byte) => Buffer.of(byte)))).toEqual(expected)
    for (let at = 0; at < body.length; at++) {
      expect(split([body.subarray(0, at), body.subarray(at)])).toEqual(expected)
    }
  })

  it.each(['B', '.*', '\\[(', 'long'])(
    'finds the boundary %s among carriage returns',
    (boundary) => {
      const content = `${'\r'.repeat(2000)}\r\n--ab\r\n-`
      const part = `--${boundary}\r\nh: 1\r\n\r\n${content}\r\n`
      const body = Buffer.from(`${part}${part}--${boundary}--`)
      for (let at = 1; at < body.length; at += at < 2000 || at > 2070 ? 97 : 1) {
        const parts = split([body.subarray(0, at), body.subarray(at)], boundary)
        expect(parts).toEqual(Array(2).fill(['h: 1', content]))
      }
    },
  )

  it.each([
    [`--B\r\nh: ${'x'.repeat(MAX_HEAD)}`, /headers of a part are over/],
    [' '.repeat(MAX_OUTSIDE_PARTS + 1), /not in its first/],
    ['x'.repeat(MAX_OUTSIDE_PARTS + 1), /not in its first/],
    [`${PART}--B--${'x'.repeat(MAX_OUTSIDE_PARTS)}`, /before and after/],
    ['--B\r\n'.repeat(MAX_OUTSIDE_PARTS), /before and after/],
  ])('bounds what is not content (%#)', (text, cause) => {
    expect(split([Buffer.from(text)])).toMatch(cause)
  })
})
