import { inspect } from 'node:util'
import { usualExtension } from '@bodycap/limits/internal'
import { typeMatcher } from '@bodycap/text'
import { type Kind, UNKNOWN } from './claims'
import { isMedia } from './content'
import { extensionsOfType } from './registry'

const EXTENSION = /^\.?((?:[a-z\d]+\.)*[a-z\d]+)$/

/** The kinds that an `accept` option or a schema lists. */
export class Accepted {
  readonly listsType: (type: string) => boolean
  readonly #extensions: string[] = []
  readonly #types: string[] = []

  constructor(accept: string | readonly string[]) {
    const entries = [accept].flat().flatMap((entry) => entry.toLowerCase().split(','))
    for (const entry of entries.map((text) => text.trim())) {
      const ext = EXTENSION.exec(entry)?.[1]
      if (ext) this.#extensions.push(usualExtension(ext))
      else if (entry.includes('/')) this.#types.push(entry)
      else throw new TypeError(`accept takes media types and extensions, not ${inspect(entry)}`)
    }
    this.listsType = typeMatcher(this.#types)
  }

  /** An extension of several parts, such as `.tar.gz`, shows only in the name. */
  listsExtension(ext: string, name: string): boolean {
    const endsName = (listed: string) =>
      name.slice(-listed.length - 1).toLowerCase() === `.${listed}`
    return this.#extensions.some(
      (listed) => listed === ext || (listed.endsWith(`.${ext}`) && endsName(listed)),
    )
  }

  readonly matches = (kind: Kind & { rawName?: string }): boolean =>
    this.listsType(kind.type) ||
    this.listsExtension(kind.ext, kind.rawName ?? '') ||
    this.#types.some((listed) => isOtherSpelling(listed, kind))
}

/** `image/jpg` and `audio/x-wav` name kinds whose own type is spelled otherwise. */
function isOtherSpelling(listed: string, { ext, type }: Kind): boolean {
  if (listed === UNKNOWN.type || ext === UNKNOWN.ext) return false
  // TypeScript shares its extension with a kind of video.
  if (isMedia(listed) && type.startsWith('text/')) return false
  const extensions = extensionsOfType(listed)
  if (extensions.length > 0) return extensions.includes(ext)
  return gist(listed) === ext || gist(listed) === gist(type)
}

/** `yaml`, of `application/x-yaml` or `application/vnd.app+yaml`. */
const gist = (type: string) => type.replace(/^.*[/+](?:x-)?/, '')
