import { setTimeout as sleep } from 'node:timers/promises'
import { brotliCompressSync, constants, gzipSync } from 'node:zlib'
import express from 'express'
import { z } from 'zod'
import { begin, eventually, send } from '../support/client'
import { frameworks, muteConsoleErrors } from '../support/frameworks'

const LINES = 'application/x-ndjson'
const ARRAY = 'application/json'
const Item = z.object({ qty: z.int() })
const TWO = [{ qty: 1 }, { qty: 2 }]
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const bytewise = (body) => [...Buffer.from(body)].map((byte) => Buffer.of(byte))

muteConsoleErrors()

describe.each(frameworks)('records() on $name', ({ lib, serve, step, connect }) => {
  /** The server's `seen` holds what the loop was given. */
  async function collecting(middleware) {
    const seen = []
    const server = await serve(middleware, async ({ request }) => {
      for await (const record of request.body) seen.push(record)
      return seen
    })
    return Object.assign(server, { seen })
  }

  it('keeps a body that another reader has refused for a loop that starts later', async () => {
    const refused = step(({ subject }) => lib.read(subject, lib.json()).catch(() => {}))
    const server = await collecting([refused, lib.records(), step(() => sleep(10))])
    expect((await send(server, { type: LINES, body: '1\n2\n' })).body).toEqual([1, 2])
  })

  it.each([
    ['lines', LINES, '{"qty":1}\n{"qty":2}\n'],
    ['JSON Lines with no last line break', 'application/jsonl', '{"qty":1}\n{"qty":2}'],
    ['a byte order mark, CRLF and blank lines', LINES, '\ufeff\r\n{"qty":1}\r\n \r\n{"qty":2}\r\n'],
    ['pretty-printed lines', LINES, TWO.map((one) => JSON.stringify(one, null, 2)).join('\n')],
    ['a pretty-printed array', ARRAY, `\ufeff${JSON.stringify(TWO, null, '\t')}\n`],
    ['UTF-16', ARRAY, utf16(JSON.stringify(TWO))],
    ['one byte at a time', LINES, bytewise('\ufeff{"qty":1}\n{"qty":2}')],
  ])('reads %s', async (_, type, body) => {
    const server = await collecting(lib.records({ schema: Item }))
    expect((await send(server, { type, body, chunked: true })).body).toEqual(TWO)
  })

  it.each([
    [LINES, '', []],
    [ARRAY, ' [ ] ', []],
    [LINES, '[1]\nnull\n"é"\n2', [[1], null, 'é', 2]],
    [`${LINES}; charset=iso-8859-1`, Buffer.from('"é"', 'latin1'), ['é']],
  ])('reads %s %j', async (type, body, expected) => {
    const server = await collecting(lib.records({ schema: z.unknown() }))
    expect((await send(server, { type, body })).body).toEqual(expected)
  })

  const notJson = (field) => ({ status: 400, code: 'entity.parse.failed', ...(field && { field }) })
  const over = (limitName, field) => ({ status: 413, limitName, ...(field && { field }) })

  it.each([
    ['a misfit', LINES, '{"qty":"2"}', { status: 422, issues: [{ field: '[1].qty' }] }],
    ['a record of the wrong type', ARRAY, '2]', { status: 422, issues: [{ field: '[1]' }] }],
    ['a line that is cut off', LINES, '{"qty":2', notJson('[1]')],
    ['a line that breaks off', LINES, `{"qty":2\n${'{"qty":3}\n'.repeat(9)}`, notJson('[1]')],
    ['an array cut off in a record', ARRAY, '{"qty"', notJson('[1]')],
    ['an array cut off between records', ARRAY, '', notJson('[1]')],
    ['a comma before the end', ARRAY, ']', notJson('[1]')],
    ['the key __proto__', LINES, '{"__proto__":1}', notJson('[1]')],
    ['bytes that are not UTF-8', LINES, '"\xff"', { code: 'charset.invalid', field: '[1]' }],
    ['deep nesting', LINES, '[[[]]]', { code: 'entity.too.deep', field: '[1]' }],
    ['a large record', ARRAY, `"${'x'.repeat(40)}"]`, over('record', '[1]')],
    ['many objects', LINES, '[{},{},{}]', over('objects', '[1]')],
  ])('throws for %s, after the record before it', async (_, type, rest, problem) => {
    const settings = { limits: { record: 30 }, counts: { depth: 2, objects: 3 } }
    const server = await collecting(lib.records({ schema: Item, ...settings }))
    const body = Buffer.from((type === LINES ? '{"qty":1}\n' : '[{"qty":1},') + rest, 'latin1')
    expect((await send(server, { type, body })).body).toMatchObject(problem)
    expect(server.seen).toEqual([{ qty: 1 }])
  })

  it.each([
    ['an object', ARRAY, '{"qty":1}', notJson()],
    ['no array', ARRAY, '', notJson()],
    ['more after the array', ARRAY, '[] []', notJson()],
    ['two records on a line', LINES, '{"qty":1} {"qty":2}', notJson('[0]')],
    ['too many records', LINES, '{"qty":1}\n'.repeat(3), over('records')],
    ['another type', 'text/plain', '1', { code: 'type.unsupported' }],
    ['Shift_JIS', `${LINES}; charset=shift_jis`, '1', { code: 'charset.unsupported' }],
  ])('refuses %s', async (_, type, body, problem) => {
    const server = await collecting(lib.records({ schema: Item, counts: { records: 2 } }))
    expect((await send(server, { type, body })).body).toMatchObject(problem)
  })

  it('binds the body, as declared and as inflated', async () => {
    const server = await collecting(lib.records({ limits: { records: 100 } }))
    const body = '1\n'.repeat(51)
    expect((await send(server, { type: LINES, body })).body).toMatchObject(over('records'))
    expect(server.calls).toBe(0)
    const packed = { type: LINES, body: gzipSync(body), headers: { 'Content-Encoding': 'gzip' } }
    expect((await send(server, packed)).body).toMatchObject(over('records'))
  })

  it.each([false, true])('gives an empty loop for no lines, chunked: %s', async (chunked) => {
    const server = await collecting(lib.records())
    expect((await send(server, { type: LINES, body: '', chunked })).body).toEqual([])
  })

  it.each([
    ['blank lines', Buffer.alloc(34 * 1024 ** 2, '\n'), undefined],
    ['long lists', `[${Array(100_000).fill(0)}]\n`.repeat(40), undefined],
    ['keys that are dear to copy', `[${Array(3000).fill('{"1023":0}')}]\n`.repeat(9), z.unknown()],
  ])('holds a compressed body of %s to its size on the wire', async (_, text, schema) => {
    const body = brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } })
    const packed = { type: LINES, body, headers: { 'Content-Encoding': 'br' } }
    const counting = (counts) =>
      serve(lib.records({ schema, counts }), async ({ request }) => {
        for await (const _ of request.body);
        return true
      })
    expect((await send(await counting(), packed)).body).toMatchObject(over('expansion'))
    expect((await send(await counting({ expansion: 1e6 }), packed)).status).toBe(200)
  })

  it('gives each record as it arrives, and throws if the client hangs up', async () => {
    const server = await collecting(lib.records())
    const { request } = begin(server, { type: LINES })
    request.write('{"qty":1}\n12')
    await eventually(() => expect(server.seen).toEqual([{ qty: 1 }]))
    request.destroy()
    await eventually(() => expect(server.errors).toMatchObject([{ type: 'request.aborted' }]))
    expect(server.seen).toHaveLength(1)
  })

  it('does not hold a slow loop against the client, and discards the rest when it is left', async () => {
    const budget = new lib.Budget({ memory: '256KiB' })
    const reader = lib.records({ budget, timeouts: { idle: 300 } })
    const server = await serve(reader, async ({ subject }) => {
      let count = 0
      for await (const _ of reader.of(subject)) {
        if (++count === 1) await new Promise((resolve) => setTimeout(resolve, 400))
        if (count === 1000) break
      }
      return count
    })
    const body = `"${'x'.repeat(1000)}"\n`.repeat(3000)
    expect((await send(server, { type: LINES, body })).body).toBe(1000)
    await eventually(() => expect(budget.used.memory).toBe(0))
  })

  it('holds an unfinished record against the budget', async () => {
    const server = await collecting(lib.records({ budget: new lib.Budget({ memory: '256KiB' }) }))
    const { body } = await send(server, { type: LINES, body: `"${'x'.repeat(300_000)}"` })
    expect(body).toMatchObject({ status: 503 })
  })

  it('gives no record before verify has passed', async () => {
    const verify = (_subject, _res, bytes) => !bytes.includes('3')
    const server = await collecting(lib.records({ verify }))
    expect((await send(server, { type: LINES, body: '1\n3' })).status).toBe(403)
    expect((await send(server, { type: LINES, body: '1\n2' })).body).toEqual([1, 2])
  })

  it.each([
    ['json()', () => lib.json()],
    ['express.json()', () => connect(express.json())],
  ])('takes over from %s, under its own rules', async (_, earlier) => {
    const server = await collecting([
      earlier(),
      lib.records({ schema: Item, limits: { record: 12 } }),
    ])
    const post = async (value) =>
      (await send(server, { type: ARRAY, body: JSON.stringify(value) })).body
    expect(await post(TWO)).toEqual(TWO)
    expect(await post([{}])).toMatchObject({ issues: [{ field: '[0].qty' }] })
    expect(await post([{ qty: 123456 }])).toMatchObject(over('record', '[0]'))
    expect(await post({ qty: 1 })).toMatchObject(notJson())
  })

  it('fails a second loop or reader, which would see a short list', async () => {
    const drain = step(async ({ request }) => {
      for await (const _ of request.body);
    })
    for (const second of [drain, lib.records({ schema: Item })]) {
      const server = await collecting([lib.records(), second])
      await send(server, { type: LINES, body: '1' })
      expect(server.errors).toMatchObject([{ type: 'stream.not.readable' }])
    }
  })
})
