import { existsSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { describeIf } from './tools'

const executablePath = [
  process.env.CHROMIUM_PATH,
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
].find((path) => path && existsSync(path))

/** `describe`, or a reported skip without Chromium. */
export const describeWithChromium = describeIf(executablePath, 'Chromium, or CHROMIUM_PATH')

export const launchChromium = () => chromium.launch({ executablePath })
