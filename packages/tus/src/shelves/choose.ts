import type { FileStore } from '@tus/file-store'
import { BucketShelf, isS3Store } from './bucket'
import { FolderShelf } from './folder'
import { type ReadableStore, Shelf } from './shelf'

export function shelfFor(store: ReadableStore): Shelf {
  if (isS3Store(store)) return new BucketShelf(store)
  if ('directory' in store && 'configstore' in store) return new FolderShelf(store as FileStore)
  return new Shelf(store)
}
