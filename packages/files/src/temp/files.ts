import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code

/** Runs `create`, and again after making the parent folders of `path` if they are missing. */
export async function withParents<T>(path: string, create: () => Promise<T>): Promise<T> {
  try {
    return await create()
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
    await mkdir(dirname(path), { recursive: true })
    return create()
  }
}
