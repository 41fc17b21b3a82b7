import { readdirSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { createApp } from '../../packages/demo/src/app'
import { describeWithChromium, launchChromium } from '../support/browser'
import { newFolder } from '../support/folders'
import { pdf } from '../support/forms'
import { listen } from '../support/frameworks'

const MiB = 1024 ** 2
const MARKUP = `"'><script>document.title='ran'</script><img src=x onerror=document.title='ran'>`
const upload = (name, buffer) => ({ name, mimeType: 'application/pdf', buffer })

/** The browser takes a large file far sooner from a path than from a buffer. */
function onDisk(bytes) {
  const path = join(newFolder(), 'large.pdf')
  writeFileSync(path, bytes)
  return path
}

describeWithChromium('the demo page', () => {
  let browser
  let page
  let uploadDir

  beforeAll(async () => {
    browser = await launchChromium()
  }, 120_000)
  afterAll(() => browser.close())
  afterEach(() => page.context().close())

  const input = (name) => page.locator(`[name="${name}"]`)
  const send = () => page.getByRole('button', { name: 'Send the claim' }).click()
  const shown = (text) => page.getByText(text).waitFor()
  const messageBeside = (name) => page.locator(`[name="${name}"] + .issue`).textContent()

  async function openFilled(javaScriptEnabled, changes = {}, receipt = upload('a.pdf', pdf())) {
    uploadDir = newFolder()
    const { url } = await listen(http.createServer(createApp(uploadDir, newFolder())))
    page = await (await browser.newContext({ javaScriptEnabled })).newPage()
    await page.goto(url)
    const values = { name: 'Zoë', 'lines[0].what': 'Train', 'lines[0].amount': '12.5', ...changes }
    for (const [name, value] of Object.entries(values)) await input(name).fill(value)
    await input('receipt').setInputFiles(receipt)
  }

  describe.each([true, false])('with JavaScript: %s', (hasScript) => {
    it('takes a claim with an added row, and persists its files', async () => {
      await openFilled(hasScript)
      await input('urgent').check()
      await page.getByRole('button', { name: 'Add a row' }).click()
      await input('lines[2].what').fill('Lunch')
      await input('lines[2].amount').fill('7')
      if (!hasScript) await input('receipt').setInputFiles(upload('a.pdf', pdf()))
      await input('extras').setInputFiles([upload('b.pdf', pdf()), upload('c.pdf', pdf())])
      await input('name').press('Enter')
      await shown('Thank you, Zoë')
      expect(await page.textContent('main')).toMatch(/urgent.*Train.*Lunch.*19\.50.*c\.pdf/s)
      expect(readdirSync(uploadDir)).toHaveLength(3)
    })

    it('shows the form again, with its values and each message beside its field', async () => {
      const changes = { email: 'zoe@', 'lines[0].what': '', 'lines[0].amount': '' }
      const receipt = upload('a.pdf', Buffer.from('Only text'))
      await openFilled(hasScript, { ...changes, 'lines[1].amount': '1,5' }, receipt)
      await input('urgent').check()
      await send()
      await shown('Not sent yet')
      expect(await messageBeside('email')).toMatch(/e-mail address/)
      expect(await messageBeside('lines[0].what')).toBe('')
      expect(await messageBeside('lines[1].what')).toMatch(/what this was for/)
      expect(await messageBeside('lines[1].amount')).toMatch(/comma/)
      expect(await messageBeside('receipt')).toMatch(/not a PDF/)
      expect(await input('name').inputValue()).toBe('Zoë')
      expect(await input('lines[1].amount').inputValue()).toBe('1,5')
      expect(await input('urgent').isChecked()).toBe(true)
      expect(readdirSync(uploadDir)).toEqual([])
    })

    it('keeps what was typed when a file is too large', async () => {
      await openFilled(hasScript, {}, onDisk(pdf(21 * MiB)))
      await send()
      await shown('The receipt is larger than 20 MiB')
      expect(await input('name').inputValue()).toBe('Zoë')
      expect(readdirSync(uploadDir)).toEqual([])
    })

    it('gives markup in a value or a file name back as text', async () => {
      await openFilled(hasScript, { name: MARKUP, 'lines[0].what': MARKUP, email: MARKUP })
      await send()
      await shown('Not sent yet')
      expect(await input('email').inputValue()).toBe(MARKUP)
      expect(await page.locator('main script, main img').count()).toBe(0)

      await input('email').fill('')
      await input('receipt').setInputFiles(upload(`${MARKUP}.pdf`, pdf()))
      await send()
      await shown('Thank you')
      expect(await page.textContent('h1')).toBe(`Thank you, ${MARKUP}`)
      expect(await page.locator('td:first-child').allTextContents()).toEqual([
        MARKUP,
        `${MARKUP}.pdf`,
      ])
      expect(await page.locator('main script, main img').count()).toBe(0)
      expect(await page.title()).not.toBe('ran')
    })
  })

  it('moves the progress bar while a file goes up', async () => {
    await openFilled(true, {}, onDisk(pdf(2 * MiB)))
    const devtools = await page.context().newCDPSession(page)
    const throttle = (uploadThroughput) =>
      devtools.send('Network.emulateNetworkConditions', {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      })
    await devtools.send('Network.enable')
    await throttle(100_000)
    await send()
    await page.locator('progress[value^="0."]').waitFor({ state: 'visible' })
    await throttle(100 * MiB)
    await shown('Thank you')
    expect(readdirSync(uploadDir)).toHaveLength(1)
  })
})
