import type { Shape } from '../shape'
import { FORMS } from './forms'
import { FRAMING } from './framing'
import { ORDINARY } from './ordinary'
import { PARTS } from './parts'
import { RECORDS } from './records'
import { TEXT } from './text'
import { VALUES } from './values'

export { ORDINARY }

export const SHAPES: Record<string, Shape> = {
  ...ORDINARY,
  ...VALUES,
  ...RECORDS,
  ...FORMS,
  ...PARTS,
  ...TEXT,
  ...FRAMING,
}
