import { parseHeaderValue } from '@bodycap/text'
import { multipart, text as textReader } from 'bodycap'
import fc from 'fast-check'
import { FORM_DATA, formOf } from '../support/forms'
import { asRefusal, check, readChunks } from './support/check'
import { mutate, mutations, textWith } from './support/mutations'

const token = fc.stringMatching(/^[\w!#$%&'+.^`|~-]{1,8}$/)
const blank = fc.constantFrom('', ' ', '\t ')
const quoted = (value) => `"${value.replace(/["\\]/g, '\\$&')}"`
const SYNTAX = ['"', '\\', ';', '=', ',', ' ', '*', "'", '%', '%ff', '=?', '?=', '\xff']

it('reads back the parameters of any header that follows RFC 9110', () => {
  const value = fc.oneof(
    token.map((text) => [text, text]),
    fc
      .string({ unit: fc.constantFrom(...SYNTAX, 'a', '\t', '; a=') })
      .map((text) => [text, quoted(text)]),
  )
  const params = fc.uniqueArray(fc.record({ name: token, value, before: blank, after: blank }), {
    selector: ({ name }) => name.toLowerCase(),
  })
  return check([token, params], async (type, sent) => {
    const spelled = sent.map((p) => `${p.before};${p.after}${p.name}=${p.value[1]}`)
    const parsed = parseHeaderValue(type + spelled.join(''))
    expect([parsed.value, parsed.fault]).toEqual([type.toLowerCase(), undefined])
    expect([...parsed.params]).toEqual(
      sent.map(({ name, value }) => [name.toLowerCase(), value[0]]),
    )
  })
})

it('gives text or a 4xx for any mutation of a Content-Type', () => {
  const edits = mutations([...SYNTAX, '; charset=', 'utf-16', 'latin1', '__proto__'])
  return check([edits], async (changes) => {
    const type = mutate(Buffer.from('text/plain; charset="utf-8"; a=b'), changes).toString('latin1')
    const outcome = await readChunks(textReader(), type, [Buffer.from('ab')]).catch(asRefusal)
    expect(outcome.refused ?? outcome.value).toEqual(expect.stringMatching(/./))
  })
})

describe('a file name', () => {
  const percent = (name) => Buffer.from(name).toString('hex').replace(/../g, '%$&')
  const spelling = fc.constantFrom(
    (name) => `filename*=UTF-8''${percent(name)}`,
    (name) => `filename="other"; filename*=utf-8'en'${percent(name)}`,
    (name) =>
      `filename*0*=utf-8''${percent(name).slice(0, 3)}; filename*1*=${percent(name).slice(3)}`,
    (name) => `filename="=?utf-8?B?${Buffer.from(name).toString('base64')}?="`,
    (name) => `filename="=?UTF-8?Q?${percent(name).replaceAll('%', '=')}?="`,
  )
  const name = textWith([...SYNTAX, '/', '..', '\0', 'CON', '.txt'], { minLength: 1 }).filter(
    (text) => !/%(?:22|0[da])/i.test(text),
  )

  async function fileWith(disposition) {
    const { body } = formOf({ headers: [disposition], content: 'abc' })
    const { value, done } = await readChunks(multipart(), FORM_DATA, [body])
    done()
    return Object.values(value.files)[0]?.[0]
  }
  const header = (params) => Buffer.from(`Content-Disposition: form-data; name=f; ${params}`)

  it('reads back from each of its encodings', () =>
    check([name, spelling], async (sent, spell) => {
      expect((await fileWith(header(spell(sent)))).rawName).toBe(sent)
    }))

  it('is safe or refused with a 4xx after any mutation', () =>
    check([name, spelling, mutations(SYNTAX)], async (sent, spell, changes) => {
      const file = await fileWith(mutate(header(spell(sent)), changes)).catch(asRefusal)
      if (!file || file.refused) return
      expect(file.name).toMatch(/^(?!\.\.?$)[^/\\\p{Cc}]+$/u)
      expect(Buffer.byteLength(file.name)).toBeLessThanOrEqual(255)
    }))
})
