// The values that the workloads send.

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index))

const PHRASES = ['Blue widget', 'A-1042', 'Café crème, 250 g', '17', 'Leave it at the side door']
const phrase = (index: number) => PHRASES[index % PHRASES.length] as string

/** Exactly `size` bytes as JSON. It is all ASCII. */
export function catalogue(size: number): object {
  const product = (index: number) => ({
    id: 100_000 + index,
    name: `Product number ${index}`,
    price: (1999 + index) / 100,
    inStock: index % 3 > 0,
    tags: ['tools', 'garden'],
    size: { width: index % 90, height: 40, unit: 'cm' },
  })
  const value = { products: [] as object[], note: '' }
  let room = size - JSON.stringify(value).length
  for (let index = 0; ; index++) {
    room -= JSON.stringify(product(index)).length + 1
    if (room < 0) break
    value.products.push(product(index))
  }
  value.note = 'n'.repeat(size - JSON.stringify(value).length)
  return value
}

/** 60 fields an order. Lists stay under 20 items, past which @koa/bodyparser gives an object. */
export function orders(count: number): object {
  const address = { street: '12 Mill Lane', city: 'Zürich', code: '8001', country: 'CH' }
  const order = {
    customer: { id: '4711', email: 'buyer@example.com', phone: '+41 00 000 00 00', tier: 'gold' },
    addresses: { billing: address, shipping: address },
    lines: times(12, (index) => ({
      sku: `SKU-${index}`,
      quantity: String(index + 1),
      price: '19.99',
      note: phrase(index),
    })),
  }
  return Object.fromEntries(times(count, (index) => [`order${index}`, order]))
}

export const answers = (count: number): object =>
  Object.fromEntries(times(count, (index) => [`answer${index}`, phrase(index)]))

/** Four fields, and three for each line. */
export const expenses = (lines: number): object => ({
  title: 'Trade fair, second day',
  email: 'buyer@example.com',
  total: 412.5,
  urgent: true,
  lines: times(lines, (index) => ({ item: phrase(index), quantity: index + 1, price: 19.99 })),
})
