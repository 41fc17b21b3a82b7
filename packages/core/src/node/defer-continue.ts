import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'

const CONTINUE = Symbol.for('bodycap.continue')
type Waiting = IncomingMessage & { [CONTINUE]?: 'owed' | 'withheld' | 'sent' }

/**
 * Makes a server send `100 Continue` only when something reads the body, whatever the parser. A
 * client that asks first, as curl does, then sends none of a body that is refused.
 */
export function deferContinue<Server extends EventEmitter>(server: Server): Server {
  if (!server.listeners('checkContinue').includes(handleExpectation)) {
    server.on('checkContinue', handleExpectation)
  }
  return server
}

function handleExpectation(this: EventEmitter, req: Waiting, res: ServerResponse): void {
  const read = req._read
  req[CONTINUE] = 'owed'
  req._read = (size) => {
    if (req[CONTINUE] === 'owed') sendContinue(req, res)
    read.call(req, size)
  }
  this.emit('request', req, res)
}

function sendContinue(req: Waiting, res: ServerResponse): void {
  req[CONTINUE] = 'sent'
  if (!res.headersSent) res.writeContinue()
}

/** Lets a body be discarded without asking the client for it. */
export function withholdContinue(req: Waiting): void {
  if (req[CONTINUE] === 'owed') req[CONTINUE] = 'withheld'
}

/** Asks for a body that was refused and is now wanted after all. */
export function sendWithheldContinue(req: Waiting, res: ServerResponse): void {
  if (req[CONTINUE] === 'withheld') sendContinue(req, res)
}
