import type { Task } from '../workload/workloads'
import { bodycap } from './bodycap'
import type { Contender, Framework } from './contender'
import { floor } from './floor'
import { bodyParser, koaBodyparser, milliparsec, picoquery } from './parsers'
import { multipasta, remix } from './splitters'
import { formidable, koaBody, multer, multerInMemory } from './uploaders'

export const CONTENDERS: Contender[] = [
  bodycap,
  bodyParser,
  koaBodyparser,
  koaBody,
  milliparsec,
  picoquery,
  multer,
  formidable,
  multipasta,
  multerInMemory,
  remix,
  floor,
]

export function contendersFor(framework: Framework, task: Task, among = CONTENDERS): Contender[] {
  // The typed form is a match against multer, which is Express middleware.
  if (task === 'typed-form' && framework !== 'Express') return []
  return among.filter((contender) => contender[framework] && contender.tasks.includes(task))
}
