import { clip } from './quote'

/** One reason why a value does not fit its schema. */
export interface Issue {
  /** A path such as `lines[1].qty`; empty for the value as a whole. */
  field: string
  message: string
  /** The schema library's name for the fault, or else bodycap's. Every issue it lists has one. */
  code?: string
}

/** The bytes of JSON that an error's issues may fill, which keeps its answer within 64 KiB. */
const ROOM = 40 * 1024

/** Ends a list that is not whole. */
export const MORE_ISSUES: Readonly<Required<Issue>> = Object.freeze({
  field: '',
  message: 'There are more issues than can be listed',
  code: 'too_many_issues',
})

/**
 * Takes issues until their JSON fills `room` bytes, and then says that there are more. It draws
 * no further on `issues`, so a generator makes only those that are listed.
 */
export function listIssues<Found extends Issue>(
  issues: Iterable<Found>,
  room = ROOM,
): (Found | Required<Issue>)[] {
  const list: Found[] = []
  let left = room
  for (const found of issues) {
    const issue = { ...found, field: clip(found.field), message: clip(found.message) }
    left -= Buffer.byteLength(JSON.stringify(issue)) + 1
    if (left < 0) return [...list, { ...MORE_ISSUES }]
    list.push(issue)
  }
  return list
}
