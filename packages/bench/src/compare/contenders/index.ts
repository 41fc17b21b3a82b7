import type { Task } from '../workload/workloads'
import { bodycap } from './bodycap'
import type { Contender, Framework } from './contender'
import { bodyParser, formidable, multer, multerInMemory } from './express-peers'
import { floor } from './floor'
import { koaBody, koaBodyparser } from './koa-peers'

export const CONTENDERS: Contender[] = [
  bodycap,
  bodyParser,
  multer,
  multerInMemory,
  formidable,
  koaBodyparser,
  koaBody,
  floor,
]

export function contendersFor(framework: Framework, task: Task, among = CONTENDERS): Contender[] {
  // The typed form is a match against multer, which is Express middleware.
  if (task === 'typed-form' && framework !== 'Express') return []
  return among.filter((contender) => contender[framework] && contender.tasks.includes(task))
}
