// Prints what is wrong with each contender's work. Some are ES modules, which jest cannot load.
const { once } = require('node:events')
const { mkdirSync } = require('node:fs')
const { join } = require('node:path')

const built = (path) => require(`../../packages/bench/dist/compare/${path}`)
const { contendersFor } = built('contenders')
const { FRAMEWORKS } = built('contenders/contender')
const { serverFor } = built('server/app')
const { checkWork, workOwed } = built('workload/check')
const { sizeOf } = built('workload/payload')
const { WORKLOADS } = built('workload/workloads')

async function check({ id, task }, payload, framework, contender) {
  const root = join(process.argv[2], id, framework, contender.name)
  const folders = { temp: join(root, 'temp'), final: join(root, 'final') }
  for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true })
  const limit = sizeOf(payload.body)
  const server = serverFor({ framework, contender: contender.name, task, folders, limit })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const checking = checkWork(server.address().port, folders, payload, workOwed(contender, payload))
  console.log(id, framework, contender.name, await checking.then(() => 'ok', String))
  server.close()
}

async function main() {
  // The photo takes the same path as the large files, in far less time.
  for (const workload of WORKLOADS.filter(({ id }) => !/large-file|bare/.test(id))) {
    const payload = workload.payload()
    for (const framework of FRAMEWORKS) {
      for (const contender of contendersFor(framework, workload.task)) {
        await check(workload, payload, framework, contender)
      }
    }
  }
}

main()
