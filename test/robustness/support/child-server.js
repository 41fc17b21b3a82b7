// A server in a process of its own, for tests that kill it or change what it may do.
const { createServer } = require('node:http')
const { basename, join } = require('node:path')

const { framework, tempDir, persistTo, persistIn, uid, unref } = JSON.parse(process.argv[2])
const isKoa = framework.startsWith('Koa')
const lib = require(isKoa ? 'bodycap/koa' : 'bodycap')
const modules = { 'Express 4': 'express4', 'Express 5': 'express', 'Koa 2': 'koa2', 'Koa 3': 'koa' }
const App = require(modules[framework])
const budget = new lib.Budget({})
const reader = lib.multipart({ tempDir, budget, limits: { file: '1GiB' } })
const errors = []
const note = ({ type, cause }) => errors.push({ type, cause: cause?.code })

async function handle(request) {
  const [file] = request.files.f
  if (persistTo) await file.persist(persistTo)
  if (persistIn) await file.persist(join(persistIn, basename(await file.path())))
  return { size: file.size }
}

const app = new App()
if (isKoa) {
  app.on('error', (error) => error.type && note(error))
  app.use(lib.problemDetails()).use(reader)
  app.use(async (ctx) => {
    ctx.body = await handle(ctx.request)
  })
} else {
  console.error = note
  app.use(reader, (req, res, next) => handle(req).then((answer) => res.json(answer), next))
  app.use(lib.problemDetails())
}

const server = createServer(isKoa ? app.callback() : app)
server.listen(0, '127.0.0.1', () => {
  if (uid) process.seteuid(uid)
  process.send(server.address().port)
})
process.on('disconnect', () => unref || process.exit())
process.on('message', (message) => {
  if (message === 'report') process.send({ errors, used: budget.used })
  else server.unref()
})
if (unref) server.on('connection', (socket) => socket.unref())
