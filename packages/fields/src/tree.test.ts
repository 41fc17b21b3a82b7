import { toFields, toFlat, toTree } from './tree'

const treeOf = (query, depth = 8) => toTree(new URLSearchParams(query), depth)

describe('toTree', () => {
  it.each([
    ['a=1&a=2', { a: ['1', '2'] }],
    ['a[]=1', { a: ['1'] }],
    ['a[10]=z&a[9]=y&a[]=end&a[0]=x', { a: ['x', 'y', 'z', 'end'] }],
    ['a[99999999999999999999]=z&a[99999999999999999998]=y', { a: ['y', 'z'] }],
    ['a[0]=x&a[k]=y', { a: { 0: 'x', k: 'y' } }],
    ['a[007]=x&a[-1]=y', { a: { '007': 'x', '-1': 'y' } }],
    ['r[][a]=1&r[][b]=2&r[][a]=3', { r: [{ a: '1', b: '2' }, { a: '3' }] }],
    ['r[][t][]=1&r[][t][]=2', { r: [{ t: ['1', '2'] }] }],
    ['a.b=1&c[d=2&[e]=3&f[g]h=4&=5', { 'a.b': '1', 'c[d': '2', '[e]': '3', 'f[g]h': '4', '': '5' }],
    ['toString=1&valueOf[prototype]=2', { toString: '1', valueOf: { prototype: '2' } }],
  ])('nests %s', (query, tree) => {
    expect(treeOf(query)).toEqual(tree)
    expect(toTree(toFields(tree), 8)).toEqual(tree)
  })

  it.each([
    ['a=1&a[b]=2', /a value and a container/],
    ['a[b]=2&a=1', /a value and a container/],
    ['a[]=1&a[b]=2', /a list and an object/],
    ['a[__proto__][b]=1', /__proto__/],
    [`a${'[b]'.repeat(8)}=1`, /more than 8 levels/],
  ])('refuses %s', (query, cause) => {
    expect(() => treeOf(query)).toThrow(cause)
  })

  it('nests deeper than the stack', () => {
    let levels = 0
    for (let node = treeOf(`a${'[a]'.repeat(29_999)}=1`, 30_000); node.a; node = node.a) levels++
    expect(levels).toBe(30_000)
  })
})

describe('toFlat', () => {
  it('keeps names as they are, except for __proto__', () => {
    expect(toFlat(new URLSearchParams('a[]=1&a[]=2&a=3'))).toEqual({ 'a[]': ['1', '2'], a: '3' })
    expect(() => toFlat([['__proto__', '']])).toThrow(/__proto__/)
  })
})
