import { createWriteStream } from 'node:fs'
import { MiB } from '../workload/payload'
import {
  BUFFERED_TASKS,
  type Contender,
  type Job,
  MULTIPART_TASKS,
  moveToFinal,
  onAnyFramework,
  type Read,
  tempPath,
} from './contender'

const pipeToFile =
  (job: Job): Read =>
  (req, done) => {
    const path = tempPath(job)
    const file = createWriteStream(path, { highWaterMark: MiB })
    req.pipe(file).on('close', () => moveToFinal(job, path).then(() => done(null, {}), done))
  }

const collect =
  ({ task }: Job): Read =>
  (req, done) => {
    const chunks: Buffer[] = []
    req.on('data', (chunk) => chunks.push(chunk))
    req.on('end', () => {
      const text = Buffer.concat(chunks).toString()
      done(null, task === 'json' ? JSON.parse(text) : text)
    })
  }

/** The cost of taking the bytes in, with no limit, no guard and no parsing of forms. */
export const floor: Contender = {
  name: 'floor',
  role: 'floor',
  tasks: [...BUFFERED_TASKS, ...MULTIPART_TASKS],
  packages: [],
  Express: onAnyFramework((job) => (job.task === 'files' ? pipeToFile : collect)(job)).Express,
}
