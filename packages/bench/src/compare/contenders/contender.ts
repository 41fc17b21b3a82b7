import { rename, writeFile } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { promisify } from 'node:util'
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

/**
 * Its middleware leaves the parsed value in the request's `body`, and each file in `final`, where
 * it appears only when whole. It loads its library when it is set up, so that a server has no other.
 */
export interface Contender {
  name: string
  role: 'ours' | 'peer' | 'floor'
  /** Whether it holds each file whole in memory, however large. */
  buffersFiles?: true
  tasks: Task[]
  /** The npm packages whose versions the report names. */
  packages: string[]
  Express?(job: Job): RequestHandler[]
  Koa?(job: Job): Middleware[]
}

export const BUFFERED_TASKS: Task[] = ['json', 'urlencoded']
export const MULTIPART_TASKS: Task[] = ['fields', 'files']

export type Read = (req: IncomingMessage, done: (error: unknown, body?: unknown) => void) => void

/** The least middleware around a library that knows no framework. */
export function onAnyFramework(setUp: (job: Job) => Read): Pick<Contender, Framework> {
  return {
    Express(job) {
      const read = setUp(job)
      return [
        (req, _res, next) =>
          read(req, (error, body) => {
            req.body = body
            next(error)
          }),
      ]
    },
    Koa(job) {
      const read = setUp(job)
      return [
        async (ctx, next) => {
          const request: typeof ctx.request & { body?: unknown } = ctx.request
          request.body = await new Promise((resolve, reject) =>
            read(ctx.req, (error, body) => (error ? reject(error) : resolve(body))),
          )
          return next()
        },
      ]
    },
  }
}

export const FINAL_NAME = /^\d+\.pdf$/
let filesNamed = 0

/** A counter spares the peers the cost of their random names. */
export const nextName = () => `${filesNamed++}.pdf`
export const tempPath = ({ folders }: Job) => `${folders.temp}/${nextName()}`
export const finalPath = ({ folders }: Job) => `${folders.final}/${nextName()}`

// Cheaper than the promise version of `writeFile`, which makes a FileHandle for each call.
const write = promisify(writeFile)
const move = promisify(rename)

export const moveToFinal = (job: Job, path: string) => move(path, finalPath(job))

export async function writeToFinal(job: Job, bytes: Uint8Array): Promise<void> {
  const path = tempPath(job)
  await write(path, bytes)
  await moveToFinal(job, path)
}
