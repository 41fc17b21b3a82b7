// Serves the Nest module that `code` exports. It needs a process, as Jest cannot load Nest.
require('reflect-metadata')
const { ValidationPipe } = require('@nestjs/common')
const { NestFactory } = require('@nestjs/core')

const { code, folder } = JSON.parse(process.argv[2])
const exported = {}
new Function('require', 'exports', 'folder', code)(require, exported, folder)

async function main() {
  const [Root] = Object.values(exported)
  const app = await NestFactory.create(Root, { bodyParser: false, logger: ['error'] })
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }))
  await app.listen(0, '127.0.0.1')
  process.on('disconnect', () => process.exit())
  process.send(app.getHttpServer().address().port)
}
main()
