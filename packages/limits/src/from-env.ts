import { inspect } from 'node:util'
import { Limits } from './limits'
import type { Settings } from './settings'

/** Settings from `BODYCAP_LIMITS` (`json=2MiB,file/pdf=50MiB`) and `BODYCAP_TEMP_DIR`. */
export function fromEnv(env: Readonly<Record<string, string | undefined>> = process.env): Settings {
  const settings: Settings = {}
  if (env.BODYCAP_LIMITS?.trim()) settings.limits = parseList(env.BODYCAP_LIMITS)
  if (env.BODYCAP_TEMP_DIR) settings.tempDir = env.BODYCAP_TEMP_DIR
  return settings
}

function parseList(list: string): Record<string, string> {
  try {
    const entries = list.split(',').filter((entry) => entry.trim())
    const sizes = Object.fromEntries(entries.map(parseEntry))
    // Checked here, so that the error names the variable.
    new Limits(sizes)
    return sizes
  } catch (cause) {
    throw new TypeError(`BODYCAP_LIMITS: ${(cause as Error).message}`, { cause })
  }
}

function parseEntry(entry: string): [name: string, size: string] {
  const [name, size, ...rest] = entry.split('=').map((part) => part.trim())
  if (!name || !size || rest.length > 0) {
    throw new TypeError(`${inspect(entry)} is not of the form name=size`)
  }
  return [name, size]
}
