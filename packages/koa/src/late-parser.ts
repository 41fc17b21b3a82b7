import type { IncomingMessage } from 'node:http'
import { alreadyRead } from '@bodycap/errors'

/**
 * koa-body gives a multipart body to formidable without a look at whether it is still there, and
 * would wait for ever for its end. This fails such a parser by the `error` event that it listens to.
 */
export function failLateParser(req: IncomingMessage): void {
  if (!req.readableEnded || !/^multipart\//i.test(req.headers['content-type'] ?? '')) return
  req.off('newListener', onListener).on('newListener', onListener)
}

function onListener(this: IncomingMessage, event: string | symbol): void {
  if (event !== 'end' || this.listenerCount('data') === 0) return
  process.nextTick(() => {
    if (this.listenerCount('error') === 0) return
    this.emit('error', alreadyRead('a bodycap reader. Remove the parser after it'))
  })
}
