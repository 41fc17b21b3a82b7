import { TextDecoder } from 'node:util'
import { runInThisContext } from 'node:vm'

/** An implementation of the Encoding Standard. */
export interface Standard {
  TextDecoder: typeof TextDecoder
  /** The name of the encoding that a label stands for. */
  normalizeEncoding(label: string): string | null
}

let loaded: Standard | undefined

/** Loaded on first need, as most servers only ever see UTF-8. */
export function standard(): Standard {
  loaded ??=
    attempt<Standard>(() => require('@exodus/bytes/encoding.js')) ?? attempt(pastJest) ?? NODES_OWN
  return loaded
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** The library is an ES module, which Jest's `require` refuses and Node's own takes. */
function pastJest(): Standard {
  const { getBuiltinModule }: NodeJS.Process = runInThisContext('process')
  return getBuiltinModule('node:module').createRequire(__filename)('@exodus/bytes/encoding.js')
}

/** What Node gives for the characters that its tables of these encodings lack. */
const STAND_INS: Record<string, RegExp> = { big5: /[\ue000-\uf8ff]/g, 'euc-kr': /[\x80-\x9f]/g }

/** For a Node that may not `require` ES modules, as on AWS Lambda. It knows fewer characters. */
const NODES_OWN: Standard = {
  TextDecoder: class extends TextDecoder {
    override decode(...input: Parameters<TextDecoder['decode']>): string {
      const text = super.decode(...input)
      const standIns = STAND_INS[this.encoding]
      return standIns ? text.replace(standIns, '\ufffd') : text
    }
  },
  normalizeEncoding(label) {
    const name = attempt(() => new TextDecoder(label).encoding) ?? null
    return name === 'gbk' ? 'gb18030' : name
  },
}
