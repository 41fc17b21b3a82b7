import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeWithChromium, launchChromium } from '../support/browser'
import { newFolder } from '../support/folders'
import { frameworks } from '../support/frameworks'
import { describeIf, isInstalled, run } from '../support/tools'
import { echoForm, hex, latin1 } from './echo'

const BYTES = latin1('\xff\x00\xfe\r\n--\r\n')
const NAME = 'mañana "5%off" 日本.bin'
const UPLOAD = { field: 'f', rawName: NAME, name: 'mañana _5%off_ 日本.bin', hex: hex(BYTES) }
const FIELDS = { 'año "x"': 'Köln & 50% €' }
const [[KEY, VALUE]] = Object.entries(FIELDS)
const WITH_FILE = { fields: FIELDS, files: [UPLOAD] }
const WITHOUT_FILE = { fields: FIELDS, files: [] }

const start = ({ lib, serve }) => serve([lib.json(), lib.urlencoded(), lib.multipart()], echoForm)

function saved(name, content) {
  const path = join(newFolder(), name)
  writeFileSync(path, content)
  return path
}

describe('fetch', () => {
  it.each(frameworks)('posts to $name', async (framework) => {
    const { url } = await start(framework)
    const post = async (body) => (await fetch(url, { method: 'POST', body })).json()
    const form = new FormData()
    form.append(KEY, VALUE)
    form.append('f', new File([BYTES], NAME))
    expect(await post(form)).toEqual(WITH_FILE)
    expect(await post(new FormData())).toMatchObject({ files: [] })
    expect(await post(new URLSearchParams(FIELDS))).toEqual(WITHOUT_FILE)
  })
})

describeIf(isInstalled('curl'), 'curl')('curl', () => {
  it.each(frameworks)('posts to $name', async (framework) => {
    const { url } = await start(framework)
    const curl = async (...args) =>
      JSON.parse((await run('curl', ['-sS', '--noproxy', '*', ...args, url])).stdout)
    const form = ['--form-string', `${KEY}=${VALUE}`, '-F', `f=@${saved(NAME, BYTES)}`]
    expect(await curl(...form)).toEqual(WITH_FILE)
    const streamed = ['-H', 'Transfer-Encoding: chunked', '-H', 'Expect: 100-continue']
    expect(await curl(...form, ...streamed)).toEqual(WITH_FILE)
    expect(await curl('--data-urlencode', `${KEY}=${VALUE}`)).toEqual(WITHOUT_FILE)
    const notepad = saved('a.json', Buffer.from(`\ufeff${JSON.stringify(FIELDS)}\r\n`, 'utf16le'))
    const json = ['-H', 'Content-Type: application/json', '--data-binary', `@${notepad}`]
    expect(await curl(...json)).toEqual(WITHOUT_FILE)
  })
})

describeIf(isInstalled('python3'), 'python3')('Python', () => {
  it.each(frameworks)('posts to $name', async (framework) => {
    const { url } = await start(framework)
    const script = join(__dirname, 'client.py')
    const { stdout } = await run('python3', [script, url, KEY, VALUE, NAME, hex(BYTES)])
    expect(JSON.parse(stdout)).toEqual({
      json: WITHOUT_FILE,
      utf8: WITHOUT_FILE,
      cp1252: WITHOUT_FILE,
      mime: WITH_FILE,
    })
  })
})

describeWithChromium('Chromium', () => {
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  }, 60_000)
  afterAll(() => browser?.close())

  async function submit(url, attributes, inputs = '', files = []) {
    const page = await browser.newPage()
    await page.setContent(`<form method="post" action="${url}" ${attributes}>
      <input name='${KEY}' value="${VALUE}">${inputs}<button>Send</button></form>`)
    if (files.length > 0) await page.setInputFiles('[name=f]', files)
    const [response] = await Promise.all([page.waitForResponse(`${url}/`), page.click('button')])
    const answer = JSON.parse(await response.text())
    await page.close()
    return answer
  }

  it.each(frameworks)('submits files to $name', async (framework) => {
    const { url } = await start(framework)
    const inputs = `<input type="file" name="untouched"><input type="file" name="f" multiple>
      <textarea name="lines[]">a\nb</textarea>`
    const files = [saved(NAME, BYTES), saved('empty.txt', '')]
    expect(await submit(url, 'enctype="multipart/form-data"', inputs, files)).toEqual({
      fields: { ...FIELDS, lines: ['a\r\nb'] },
      files: [UPLOAD, { field: 'f', name: 'empty.txt', rawName: 'empty.txt', hex: '' }],
    })
  })

  it.each(frameworks)('submits a legacy page to $name', async (framework) => {
    const { url } = await start(framework)
    for (const type of ['multipart/form-data', 'application/x-www-form-urlencoded']) {
      const attributes = `enctype="${type}" accept-charset="ISO-8859-1"`
      const { fields } = await submit(url, attributes, '<input type="hidden" name="_charset_">')
      expect(fields).toEqual({ ...FIELDS, _charset_: 'windows-1252' })
    }
  })
})
