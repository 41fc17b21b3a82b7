import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'

const CONTINUE_OWED = Symbol.for('bodycap.continueOwed')
type Waiting = IncomingMessage & { [CONTINUE_OWED]?: boolean }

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
  req[CONTINUE_OWED] = true
  req._read = (size) => {
    if (req[CONTINUE_OWED] && !res.headersSent) res.writeContinue()
    req[CONTINUE_OWED] = false
    read.call(req, size)
  }
  this.emit('request', req, res)
}

/** Lets a body be discarded without asking the client for it. */
export function withholdContinue(req: Waiting): void {
  if (req[CONTINUE_OWED]) req[CONTINUE_OWED] = false
}
