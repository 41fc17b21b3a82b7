// Runs the writer's thread on a disk where the name `stuck` waits for a gate, and `fatal` kills.
const fs = require('node:fs')

const [script, gate] = process.argv.slice(2)
const { linkSync } = fs
const nap = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)

fs.linkSync = (from, to) => {
  if (to.endsWith('fatal')) process.exit(1)
  if (to.endsWith('stuck')) {
    fs.writeFileSync(`${gate}.reached`, '')
    while (!fs.existsSync(gate)) nap()
  }
  linkSync(from, to)
}
require(script)
