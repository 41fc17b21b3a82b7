import { Uri } from 'bodycap'
import { describeCases } from '../conformance/cases'

describeCases('JSON-Schema-Test-Suite/formats.json', (cases) => {
  it.each(cases)('$format: $description', ({ format, input, valid }) => {
    const isReference = Uri.isValid(input)
    const isUri = isReference && Uri.parse(input).scheme !== undefined
    expect({ uri: isUri, 'uri-reference': isReference }[format]).toBe(valid)
  })
})
