import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TempFile, tempFile } from '..'

describe('tempFile.from()', () => {
  it('describes the file as an upload would', () => {
    const file = tempFile.from('%PDF-1.7\n', { name: '../a.txt', type: 'text/plain', field: 'f' })
    expect(file).toBeInstanceOf(TempFile)
    expect(file.toJSON()).toEqual({
      field: 'f',
      name: 'a.txt',
      rawName: '../a.txt',
      ext: 'pdf',
      type: 'application/pdf',
      declaredType: 'text/plain',
      size: 9,
      complete: true,
    })
    expect(tempFile.from('')).toMatchObject({ name: 'upload.bin', field: '', size: 0 })
  })

  it('takes a copy of any kind of bytes', async () => {
    const bytes = new Uint8Array([97, 98, 99])
    const files = [bytes.buffer, bytes.subarray(1), 'é'].map((content) => tempFile.from(content))
    bytes.fill(0)
    expect(await Promise.all(files.map((file) => file.text()))).toEqual(['abc', 'bc', 'é'])
  })

  it('can be persisted, and lasts until it is discarded', async () => {
    const folder = fs.mkdtempSync(join(tmpdir(), 'bodycap-test-'))
    const [file, other] = [tempFile.from(Buffer.alloc(200_000)), tempFile.from('x')]
    await file.persist(join(folder, 'a'))
    expect(fs.statSync(join(folder, 'a')).size).toBe(200_000)
    fs.rmSync(folder, { recursive: true })
    const path = await other.path()
    await other.discard()
    expect(fs.existsSync(path)).toBe(false)
    await expect(other.text()).rejects.toThrow('was deleted')
  })

  it.each([
    [[5], 'takes a string or bytes, not 5'],
    [['x', { filename: 'a' }], "no option 'filename'"],
    [['x', { name: 1 }], 'must be a string'],
  ])('refuses %j', (args, message) => {
    expect(() => tempFile.from(...args)).toThrow(message)
  })
})
