import { findCharset } from './charsets'
import { decodeDocument } from './decode'

const decode = (label, hex, leniency = {}) =>
  findCharset(label).decode(Buffer.from(hex, 'hex'), leniency)

describe('charsets', () => {
  it.each([
    ["'UTF_8'", 'c3b6', 'ö'],
    ['ISO8859_1', '80f6', '€ö'],
    ['Cp1252', '809f', '€Ÿ'],
    ['iso-8859-15', 'a4', '€'],
    ['win-1251', 'c0', 'А'],
    ['cp932', '955c', '表'],
    ['gb2312', 'd6d0', '中'],
    ['gbk', '9439fc36', '😀'],
    ['ks_c_5601-1987', 'b0a1', '가'],
    ['cp949', '8c63', '똠'],
    ['big5-hkscs', '9def', '嘅'],
    ['big5', '8862', '\u00ca\u0304'],
    ['ISO-8859-16', 'aaba', 'Șș'],
    ['iso8859_16', 'a4', '€'],
    ['gb18030', '8431a437', '\ufffd'],
    ['utf-16', '004e2a4e', '一个'],
    ['utf-16', '00610062', 'ab'],
    ['utf-32', '004e0000', '一'],
    ['utf-32', '0001f600', '😀'],
  ])('%s reads %s as %s', (label, hex, text) => {
    expect(decode(label, hex)).toBe(text)
  })

  it.each([
    ['utf-8', 'eda080'],
    ['utf-8', 'c0af'],
    ['us-ascii', 'f6'],
    ['utf-16le', '610062'],
    ['utf-16le', '00d86100'],
    ['utf-32le', '00001100'],
    ['gbk', 'ff'],
    ['big5', '8140'],
    ['euc-kr', 'c9a1'],
    ['shift_jis', '81'],
    ['iso-8859-8', 'a1'],
  ])('%s refuses %s, or marks it when lossy', (label, hex) => {
    expect(decode(label, hex)).toBeUndefined()
    expect(decode(label, hex, { lossy: true })).toContain('\ufffd')
  })

  it.each([
    ['utf-8', '61e282'],
    ['utf-16le', '61003dd8'],
    ['utf-32', '610000006200'],
    ['big5', '619d'],
  ])('%s drops the character that a limit cut', (label, hex) => {
    expect(decode(label, hex, { cut: true })).toBe('a')
  })

  it.each(['utf-7', 'replacement', 'iso-2022-kr', 'x-user-defined', 'constructor', ''])(
    'does not know "%s"',
    (label) => {
      expect(findCharset(label)).toBeUndefined()
    },
  )

  it.each(['efbbbfc3b6', 'fffef600', 'feff00f6', 'fffe0000f6000000', '0000feff000000f6'])(
    'lets the mark in %s overrule the declared charset',
    (hex) => {
      expect(decodeDocument(Buffer.from(hex, 'hex'), findCharset('latin1'), {})).toBe('ö')
    },
  )
})
