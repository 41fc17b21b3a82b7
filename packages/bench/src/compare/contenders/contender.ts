import type { RequestHandler } from 'express'
import type { Middleware } from 'koa'
import type { Task } from '../workload/workloads'

export const FRAMEWORKS = ['Express', 'Koa'] as const
export type Framework = (typeof FRAMEWORKS)[number]

/** Two empty folders on one file system. */
export interface Folders {
  temp: string
  final: string
}

export interface Job {
  task: Task
  /** The bytes to allow in a buffered body, or in one file. */
  limit: number
  folders: Folders
}

/** Its middleware leaves the parsed value in the request's `body`, and each file in `final`. */
export interface Contender {
  name: string
  role: 'ours' | 'peer' | 'floor'
  tasks: Task[]
  /** The npm packages whose versions the report names. */
  packages: string[]
  Express?(job: Job): RequestHandler[]
  Koa?(job: Job): Middleware[]
}

export const BUFFERED_TASKS: Task[] = ['json', 'urlencoded']
export const MULTIPART_TASKS: Task[] = ['fields', 'small-files', 'large-file']

export const FINAL_NAME = /^\d+\.pdf$/
let filesNamed = 0

/** A counter spares the peers the cost of their random names. */
export const finalName = () => `${filesNamed++}.pdf`
export const finalPath = ({ folders }: Job) => `${folders.final}/${finalName()}`
