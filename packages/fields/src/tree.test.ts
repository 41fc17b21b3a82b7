import { Scope, toLayer } from '@bodycap/limits/internal'
import fc from 'fast-check'
import { toFields } from './edits'
import { toTree } from './tree'

const scopeWith = (counts) => Scope.defaults.with(toLayer({ counts }, 'a test'))
const treeOf = (query, depth = 8, options = {}) =>
  toTree([...new URLSearchParams(query)], scopeWith({ depth }), options)
const toFlat = (fields) => treeOf(fields, 8, { nested: false })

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
    [
      'r[][t][]=a&r[][n]=1&r[][t][]=b&r[][n]=2',
      {
        r: [
          { t: ['a'], n: '1' },
          { t: ['b'], n: '2' },
        ],
      },
    ],
    ['r[][t]=&r[][t][]=a&r[][t]=', { r: [{ t: ['', 'a'] }, { t: '' }] }],
    ['a=&a[]=1', { a: ['', '1'] }],
    ['a=&a[1]=y&a[0]=x', { a: ['', 'x', 'y'] }],
    ['u[a][]=1&u[a]=', { u: { a: ['1', ''] } }],
    ['a.b=1&c[d=2&[e]=3&f[g]h=4&=5', { 'a.b': '1', 'c[d': '2', '[e]': '3', 'f[g]h': '4', '': '5' }],
    ['toString=1&valueOf[prototype]=2', { toString: '1', valueOf: { prototype: '2' } }],
  ])('nests %s', (query, tree) => {
    expect(treeOf(query)).toEqual(tree)
    expect(treeOf(toFields(tree))).toEqual(tree)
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

  it('keeps indices as keys on request', () => {
    const tree = treeOf('qty[17]=2&qty[3][]=1&tags[]=a', 8, { indices: 'keys' })
    expect(tree).toEqual({ qty: { 17: '2', 3: ['1'] }, tags: ['a'] })
  })

  it('counts the objects that names may open', () => {
    const treeUnder = (objects) =>
      toTree(
        [
          ['a[b][]', '1'],
          ['c[0]', '2'],
        ],
        scopeWith({ objects }),
        {},
      )
    expect(treeUnder(3)).toEqual({ a: { b: ['1'] }, c: ['2'] })
    expect(() => treeUnder(2)).toThrow(/counts.objects/)
  })

  it('gives any names a tree that holds every value once, or a 400', () => {
    const piece = fc.constantFrom('a', 'b', '[a]', '[b]', '[0]', '[1023]', '[]', '[', ']', '.')
    const name = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''))
    const leaves = (node) =>
      typeof node === 'string' ? [node] : Object.values(node).flatMap(leaves)
    const property = fc.property(
      fc.array(name),
      fc.constantFrom('list', 'keys'),
      (names, indices) => {
        const fields = names.map((one, at) => [one, String(at)])
        let tree
        try {
          tree = treeOf(fields, 8, { indices })
        } catch (error) {
          return void expect(error.message).toMatch(/uses a name as both/)
        }
        expect(leaves(tree).sort()).toEqual(fields.map(([, value]) => value).sort())
      },
    )
    fc.assert(property, { seed: 12, numRuns: 2000 })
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
