import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { eventually } from './client'

const made = []

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true })
})

/** A new empty folder, removed after the last test of the file. */
export function newFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'bodycap-test-'))
  made.push(folder)
  return folder
}

export const expectEmptied = (folder) => eventually(() => expect(readdirSync(folder)).toEqual([]))
