// A server that persists each file under its field's name, with a clock that the test moves.
const fs = require('node:fs')
const { createServer } = require('node:http')
const { join } = require('node:path')
const threads = require('node:worker_threads')

const { framework, target, gate, script } = JSON.parse(process.argv[2])
const seen = { started: 0, running: 0, onPool: 0 }

process.removeAllListeners('warning')
const { timers } = require('node:test').mock
timers.enable({ apis: ['setTimeout'] })

const { writeFile } = fs
fs.writeFile = (...args) => {
  seen.onPool++
  writeFile(...args)
}
threads.Worker = class extends threads.Worker {
  constructor(own, options) {
    super(join(__dirname, 'faulty-thread.js'), { ...options, argv: [script ?? own, gate] })
    seen.started++
    seen.running++
    this.on('exit', () => seen.running--)
  }
}

const isKoa = framework.startsWith('Koa')
const lib = require(isKoa ? 'bodycap/koa' : 'bodycap')
const modules = { 'Express 4': 'express4', 'Express 5': 'express', 'Koa 2': 'koa2', 'Koa 3': 'koa' }
const app = new (require(modules[framework]))()

function persistAll({ files, query }) {
  const options = { overwrite: 'overwrite' in query }
  const outcomes = Object.entries(files).map(([name, [file]]) =>
    file.persist(join(target, name), options).then(
      () => 'stored',
      (error) => `${error.type} ${error.code}`,
    ),
  )
  return Promise.all(outcomes)
}

app.use(lib.multipart())
app.use(async (req, res) => {
  if (isKoa) req.body = await persistAll(req.request)
  else res.json(await persistAll(req))
})

const server = createServer(isKoa ? app.callback() : app)
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => server.close())
process.on('message', (message) => {
  if (message === 'report') process.send(seen)
  else timers.tick(message)
})
