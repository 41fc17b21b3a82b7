import bodyParser from 'body-parser'
import { z } from 'zod'
import { send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { field, file, formOf, pdf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { fieldsAtFault, spellings } from './spellings'

const Order = z.object({
  zip: z.string(),
  tags: z.array(z.string().max(3)),
  lines: z.array(z.object({ qty: z.int() })),
})

describe.each(frameworks)('$name', ({ lib, serve, connect }) => {
  describe.each(Object.entries(spellings))('%s', (_, spell) => {
    const post = async (options, fields, handler) =>
      send(await serve(lib.form(Order, options), handler), spell(fields))

    it('makes unknown and repeated fields issues when strict', async () => {
      const fields = 'zip=1&zip=2&tags=a&tags=b&lines[0].qty=x&lines[0].more=1&other='
      const atFault = fieldsAtFault(await post({ strict: true }, fields))
      expect(atFault).toEqual(['lines[0].more', 'lines[0].qty', 'other', 'zip'])
    })

    it("does not count a browser's _charset_ as unknown", async () => {
      expect((await post({ strict: true }, '_charset_=UTF-8&zip=1')).status).toBe(200)
    })

    it('takes aliases, exact or caseless, and reports under the real name', async () => {
      const aliases = { zip: ['post.code', 'plz'], 'lines[].qty': { caseless: 'Quantity' } }
      const { body } = await post({ aliases }, 'post.code=1&lines[0][QUANTITY]=2')
      expect(body.body).toEqual({ zip: '1', tags: [], lines: [{ qty: 2 }] })
      const refused = await post({ aliases }, 'PLZ=1&lines[0].quantity=x')
      expect(fieldsAtFault(refused)).toEqual(['lines[0].qty', 'zip'])
    })

    it('runs a contextual handler with what was typed and what is wrong', async () => {
      const fields = 'zip=1&zip=2&tags[]=a&tags[]=long&lines[5][qty]=1,5&action=save'
      const { body } = await post({ contextual: true }, fields, ({ request }) => {
        const { value, context } = request.body
        const fieldsOf = (issues) => issues.map((issue) => issue.field)
        return {
          value,
          texts: ['zip', 'lines[5].qty', 'lines.5.qty', 'action', 'nil'].map(context.fieldValue),
          lists: ['zip', 'tags', 'tags[]', 'nil'].map(context.fieldValues),
          issues: ['tags', 'lines[5][qty]', 'zip'].map(context.fieldIssues).map(fieldsOf),
          all: fieldsOf(context.issues),
        }
      })
      expect(body).toEqual({
        texts: ['2', '1,5', '1,5', 'save', null],
        lists: [['1', '2'], ['a', 'long'], ['a', 'long'], []],
        issues: [['tags[1]'], ['lines[5].qty'], []],
        all: ['tags[1]', 'lines[5].qty'],
      })
    })

    it('gives a contextual handler the value of a valid form', async () => {
      const { body } = await post({ contextual: true }, 'zip=1')
      expect(body.body).toEqual({
        value: { zip: '1', tags: [], lines: [] },
        context: { values: { zip: ['1'] }, issues: [] },
      })
    })

    it.each([
      ['a.__proto__.x=1', {}, 'entity.parse.failed'],
      ['a[0]__proto__=1', {}, 'entity.parse.failed'],
      ['a.b[c]d=1', { counts: { depth: 3 } }, 'entity.too.deep'],
      ['a=1&b=2', { counts: { fields: 1 } }, 'parameters.too.many'],
      ['lines.0.qty=123', { limits: { 'form/lines': 2 } }, 'entity.too.large'],
      ['unknown=123456', { limits: { form: 5 } }, 'entity.too.large'],
    ])('fails on %s even when contextual', async (fields, settings, code) => {
      expect((await post({ ...settings, contextual: true }, fields)).body.code).toBe(code)
    })
  })

  it('removes the files of an invalid contextual form once it has answered', async () => {
    const tempDir = newFolder()
    const Schema = z.object({ f: z.file(), n: z.int() })
    const server = await serve(lib.form(Schema, { tempDir, contextual: true }))
    const { body } = await send(server, formOf(file('f', 'a', pdf(200_000)), field('n', 'x')))
    expect(body.body.context.issues).toMatchObject([{ field: 'n' }])
    await expectEmptied(tempDir)
  })

  it('reads no body as an empty form, and refuses another type', async () => {
    const server = await serve(lib.form(z.object({ on: z.boolean() })))
    expect((await send(server)).body).toEqual({ body: { on: false } })
    expect((await send(server, { type: 'application/json', body: '{}' })).status).toBe(415)
  })

  it('reads inside a handler', async () => {
    const server = await serve([], ({ subject }) => lib.read(subject, lib.form(Order)))
    expect((await send(server, spellings.multipart('zip=1'))).body).toMatchObject({ zip: '1' })
  })

  it.each([
    ['urlencoded()', () => lib.urlencoded()],
    ['form()', () => lib.form(z.object({}))],
    ['body-parser', () => connect(bodyParser.urlencoded({ extended: true }))],
  ])('reuses the form after %s', async (_, first) => {
    const server = await serve([first(), lib.form(Order)])
    const { body } = await send(server, spellings.urlencoded('zip=1&tags=a&lines[0][qty]=2'))
    expect(body.body).toEqual({ zip: '1', tags: ['a'], lines: [{ qty: 2 }] })
  })
})
