import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import http from 'node:http'
import { dirname, join } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { eventually, send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { file as filePart, formOf } from '../support/forms'
import { frameworks, listen } from '../support/frameworks'

const hex = (bytes) => Buffer.from(bytes).toString('hex')
const storedAt = (path) => hex(fs.readFileSync(path))
const modeOf = (path) => fs.statSync(path).mode & 0o777

describe.each(frameworks)('a TempFile on $name', ({ lib, serve }) => {
  describe.each([
    ['in memory', 64 * 1024, 0],
    ['on disk', 64 * 1024 + 1, 1],
  ])('held %s', (_, size, tempFiles) => {
    const content = Buffer.from(`%PDF-${hex(randomBytes(size))}`.slice(0, size))
    const whole = hex(content)
    let tempDir = ''
    let target = ''

    beforeEach(() => {
      tempDir = newFolder()
      target = newFolder()
    })

    /** Uploads the content, and gives what the handler's `work` made of the file. */
    async function upload(work) {
      const outcome = {}
      const server = await serve(lib.multipart({ tempDir }), async ({ request }) => {
        outcome.value = await work(request.files.f[0])
      })
      await send(server, formOf(filePart('f', '../scan.PDF', content, 'text/plain; x=1')))
      if (server.errors.length > 0) throw server.errors[0]
      expect(server.calls).toBe(1)
      return outcome.value
    }

    it('describes itself, and is gone after the answer', async () => {
      const file = await upload((file) => {
        expect(fs.readdirSync(tempDir)).toHaveLength(tempFiles)
        return file
      })
      expect(JSON.parse(JSON.stringify(file))).toEqual({
        field: 'f',
        name: 'scan.PDF',
        rawName: '../scan.PDF',
        ext: 'pdf',
        type: 'application/pdf',
        declaredType: 'text/plain; x=1',
        size,
        complete: true,
      })
      expect(inspect(file)).toMatch(/^TempFile .*scan\.PDF/s)
      expect(file.constructor).toBe(lib.TempFile)
      expect([file instanceof lib.TempFile, file instanceof File]).toEqual([true, true])
      await expectEmptied(tempDir)
      await eventually(() => expect(file.text()).rejects.toThrow('call keep() first'))
    })

    it.each([
      ['open()', (file) => buffer(file.open())],
      ['stream()', (file) => buffer(file.stream())],
      ['bytes()', (file) => file.bytes()],
      ['arrayBuffer()', (file) => file.arrayBuffer()],
      ['text()', (file) => file.text()],
      ['path()', async (file) => fs.readFileSync(await file.path())],
      ['slice()', (file) => new Blob([file.slice(0, 9), file.slice(9)]).arrayBuffer()],
      ['a copy made by new File()', (file) => new File([file], 'copy').arrayBuffer()],
    ])('gives every byte, twice, through %s', async (_, read) => {
      const reads = await upload(async (file) => [await read(file), await read(file)])
      expect(reads.map(hex)).toEqual([whole, whole])
      await expectEmptied(tempDir)
    })

    it('is sent whole by fetch, alone and in a FormData', async () => {
      const bodies = []
      const sink = await listen(
        http.createServer(async (req, res) => {
          bodies.push(await buffer(req))
          res.end()
        }),
      )
      await upload(async (file) => {
        const form = new FormData()
        form.append('again', file)
        for (const body of [file, form]) await fetch(sink.url, { method: 'POST', body })
      })
      expect(hex(bodies[0])).toBe(whole)
      expect(bodies[1].includes(content)).toBe(true)
      expect(bodies[1].includes('filename="scan.PDF"')).toBe(true)
    })

    it('is private in the temp folder, and has the usual mode once persisted', async () => {
      const [usual, kept] = [join(target, 'usual'), join(target, 'new', 'folder', 'kept')]
      fs.writeFileSync(usual, '')
      await upload(async (file) => {
        const path = await file.path()
        expect([dirname(path), modeOf(path)]).toEqual([tempDir, 0o600])
        await file.persist(kept)
        expect(await file.path()).toBe(kept)
      })
      await expectEmptied(tempDir)
      expect([storedAt(kept), modeOf(kept)]).toEqual([whole, modeOf(usual)])
      expect(fs.readdirSync(dirname(kept))).toEqual(['kept'])
    })

    it.each(['persist', 'copyTo'])('%s() replaces a file only when told to', async (call) => {
      const path = join(target, 'taken')
      fs.writeFileSync(path, 'earlier')
      await upload(async (file) => {
        const refusal = { status: 500, type: 'storage.failed', code: 'EEXIST' }
        await expect(file[call](path)).rejects.toMatchObject(refusal)
        await expect(file[call](path, { force: true })).rejects.toThrow("no option 'force'")
        expect(fs.readFileSync(path, 'utf8')).toBe('earlier')
        await file[call](path, { overwrite: true })
      })
      expect(storedAt(path)).toBe(whole)
      expect(fs.readdirSync(target)).toEqual(['taken'])
    })

    it('lets just one of two racing calls have a name', async () => {
      const path = join(target, 'kept')
      const outcomes = await upload((file) =>
        Promise.allSettled([file.persist(path), file.persist(path)]),
      )
      expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual(['EEXIST', undefined])
      expect(storedAt(path)).toBe(whole)
      expect(fs.readdirSync(target)).toEqual(['kept'])
    })

    it('stores copies that share nothing', async () => {
      const paths = ['copy', 'first', 'second'].map((name) => join(target, name))
      await upload(async (file) => {
        await file.copyTo(paths[0])
        await file.persist(paths[1])
        await file.persist(paths[2])
      })
      expect(paths.map(storedAt)).toEqual([whole, whole, whole])
      expect(new Set(paths.map((path) => fs.statSync(path).ino)).size).toBe(3)
    })

    it('stays for a chain of calls that the handler did not wait for', async () => {
      const [copy, kept] = [join(target, 'copy'), join(target, 'kept')]
      const { chain } = await upload((file) => ({
        chain: file.copyTo(copy).then(() => file.persist(kept)),
      }))
      await chain
      expect([storedAt(copy), storedAt(kept)]).toEqual([whole, whole])
      await expectEmptied(tempDir)
    })

    it('outlives its request after keep(), until it is persisted', async () => {
      const file = await upload((file) => file.keep())
      expect(hex(await file.bytes())).toBe(whole)
      expect(fs.readdirSync(tempDir)).toHaveLength(tempFiles)
      await file.persist(join(target, 'kept'))
      await expectEmptied(tempDir)
      expect([storedAt(join(target, 'kept')), hex(await file.bytes())]).toEqual([whole, whole])
    })

    it('goes when the time of keep() is up', async () => {
      const file = await upload(async (file) => {
        await file.path()
        return file.keep({ for: 60_000 })
      })
      expect(await file.text()).toBe(String(content))
      file.keep({ for: 0 })
      await expectEmptied(tempDir)
      await expect(file.text()).rejects.toThrow('was deleted')
    })

    it('stays for its request, however short the time of keep()', async () => {
      await upload(async (file) => {
        file.keep({ for: 0 })
        await sleep(5)
        await file.persist(join(target, 'a'))
        for (const time of [-1, Number.NaN, 2 ** 31, '1h']) {
          expect(() => file.keep({ for: time })).toThrow("The option 'for' of keep()")
        }
      })
      expect(storedAt(join(target, 'a'))).toBe(whole)
    })

    it.each([
      ['in place', (path) => fs.writeFileSync(path, 'edited')],
      [
        'by a rename',
        (path) => {
          fs.writeFileSync(`${path}.new`, 'edited')
          fs.renameSync(`${path}.new`, path)
        },
      ],
    ])('has what a program wrote at path() %s', async (_, edit) => {
      const read = await upload(async (file) => {
        edit(await file.path())
        await file.copyTo(join(target, 'a'))
        await file.persist(join(target, 'b'))
        await file.persist(join(target, 'c'))
        return [await file.text(), await text(file.stream()), await text(file.open())]
      })
      const stored = ['a', 'b', 'c'].map((name) => fs.readFileSync(join(target, name), 'utf8'))
      expect([...read, ...stored]).toEqual(Array(6).fill('edited'))
      await expectEmptied(tempDir)
    })

    it("fills a reader's own buffer", async () => {
      const chunks = await upload(async (file) => {
        const reader = file.stream().getReader({ mode: 'byob' })
        const chunks = []
        for (;;) {
          const { done, value } = await reader.read(new Uint8Array(10_000))
          if (done) return chunks
          chunks.push(value)
        }
      })
      expect(hex(Buffer.concat(chunks))).toBe(whole)
    })

    it('is held by a pending call on another file of its request', async () => {
      const server = await serve(lib.multipart({ tempDir }), async ({ request, res }) => {
        res.writeHead(202).end()
        for (const file of request.files.f) await file.persist(join(target, file.name))
      })
      const names = ['a', 'b', 'c']
      await send(server, formOf(...names.map((name) => filePart('f', name, content))))
      await eventually(() => expect(fs.readdirSync(target)).toEqual(names))
      await expectEmptied(tempDir)
    })

    it('is deleted at once by discard()', async () => {
      await upload(async (file) => {
        await file.path()
        await file.discard()
        expect(fs.readdirSync(tempDir)).toEqual([])
        expect(() => file.open()).toThrow('was deleted')
        expect(() => file.keep()).toThrow('was deleted')
        await expect(file.persist(join(target, 'late'))).rejects.toThrow('was deleted')
      })
      expect(fs.readdirSync(target)).toEqual([])
    })

    it('leaves what was persisted when it is discarded', async () => {
      const path = join(target, 'kept')
      await upload((file) => file.persist(path).then(() => file.discard()))
      expect(storedAt(path)).toBe(whole)
    })
  })
})
