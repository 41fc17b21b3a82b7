import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { spreadOf } from './spread'

/** What an app runs to be ready for JSON, urlencoded and multipart bodies. */
export const SET_UPS = {
  'body-parser and multer': `
    const { json, urlencoded } = require('body-parser')
    app.use(json(), urlencoded({ extended: true }), require('multer')({ dest: '.' }).any())`,
  bodycap: `
    const { json, urlencoded, multipart } = require('bodycap')
    app.use(json(), urlencoded(), multipart())`,
}

const timed = (setUp: string) => `
  const app = require('express')()
  setTimeout(() => {
    const before = process.cpuUsage()
    ${setUp}
    const { user, system } = process.cpuUsage(before)
    console.log(user + system)
  }, 20)`

/** The median microseconds of CPU time that each set-up adds to a new Express process. */
export async function measureStartUp(node: string, runs: number): Promise<number[]> {
  const lanes = Object.values(SET_UPS).map((setUp) => ({ setUp, samples: [] as number[] }))
  for (let run = 0; run < runs; run++) {
    for (const { setUp, samples } of lanes) {
      const { stdout } = await promisify(execFile)(node, ['-e', timed(setUp)], { cwd: __dirname })
      samples.push(Number(stdout))
    }
  }
  return lanes.map(({ samples }) => spreadOf(samples).middle)
}
