import { ZstdFrames } from './zstd-frames'

const MAGIC = '28b52ffd'
const RAW_ABC = '190000 616263'
const FRAMES = [
  ['an empty frame', `${MAGIC} 20 00 010000`],
  ['a window and no size', `${MAGIC} 00 58 ${RAW_ABC}`],
  ['a size of 1 byte', `${MAGIC} 20 03 ${RAW_ABC}`],
  ['a size of 2 bytes and a run', `${MAGIC} 60 0000 030800 61`],
  ['a size of 4 bytes', `${MAGIC} 80 58 03000000 ${RAW_ABC}`],
  ['a size of 8 bytes', `${MAGIC} e0 0300000000000000 ${RAW_ABC}`],
  ['a dictionary of 1 byte', `${MAGIC} 01 58 00 ${RAW_ABC}`],
  ['a dictionary of 2 bytes', `${MAGIC} 02 58 0000 ${RAW_ABC}`],
  ['a dictionary of 4 bytes', `${MAGIC} 03 58 00000000 ${RAW_ABC}`],
  ['a checksum', `${MAGIC} 04 58 ${RAW_ABC} 990977ad`],
  ['three blocks', `${MAGIC} 00 58 080000 61 2a0000 62 ${RAW_ABC}`],
  ['a skippable frame', '5f2a4d18 03000000 010203'],
]

describe.each(FRAMES)('%s', (_, hex) => {
  const frame = Buffer.from(hex.replaceAll(' ', ''), 'hex')
  const twice = Buffer.concat([frame, frame])

  it('ends at its last byte only, wherever the chunks are split', () => {
    for (let end = 0; end <= twice.length; end++) {
      for (let split = 0; split <= end; split++) {
        const frames = new ZstdFrames()
        frames.add(twice.subarray(0, split))
        frames.add(twice.subarray(split, end))
        expect([split, end, frames.isMidFrame]).toEqual([split, end, end % frame.length > 0])
      }
    }
  })
})
