// resumable() in a process of its own, for tests that kill it.
const { createServer } = require('node:http')
const { resumable } = require('bodycap/tus')

const { framework, dir, persistTo } = JSON.parse(process.argv[2])
const options = { path: '/uploads', dir, owner: ({ headers }) => headers['x-user'] }
const keep = async (uploads, subject) =>
  (await uploads.take(subject.headers['x-url'], subject)).persist(persistTo)

function onKoa() {
  const uploads = resumable.koa(options)
  const app = new (require('koa'))().use(uploads)
  return app.use((ctx) => keep(uploads, ctx).then(() => (ctx.status = 200))).callback()
}

function onExpress() {
  const uploads = resumable(options)
  return require('express')().use(uploads, (req, res) => keep(uploads, req).then(() => res.end()))
}

const server = createServer(framework.startsWith('Koa') ? onKoa() : onExpress())
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
