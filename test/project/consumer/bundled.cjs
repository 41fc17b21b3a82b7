// Each of these bodies makes bodycap load a library, which a bundler has to have found.
const { msgpack, multipart, text } = require('bodycap')

const app = require('express')()
app.use(multipart(), msgpack(), text(), (req, res) => res.json(req.files?.f[0].ext ?? req.body))

const form = new FormData()
form.append('f', new Blob(['GIF89a'], { type: 'image/gif' }))
const bodies = [
  form,
  new Blob([Buffer.of(7)], { type: 'application/msgpack' }),
  new Blob([Buffer.of(0x82, 0xa0)], { type: 'text/plain; charset=shift_jis' }),
]

const server = app.listen(0, '127.0.0.1', async () => {
  const url = `http://127.0.0.1:${server.address().port}`
  for (const body of bodies) console.log(await (await fetch(url, { method: 'POST', body })).text())
  server.close()
})
