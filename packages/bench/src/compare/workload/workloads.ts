import { asJson, asMultipart, asUrlencoded, KiB, MiB, type Payload, pdf } from './payload'
import { answers, catalogue, expenses, orders, times } from './samples'

/** What a route is set up to read. */
export type Task = 'json' | 'urlencoded' | 'fields' | 'small-files' | 'large-file' | 'typed-form'

export interface Workload {
  id: string
  title: string
  task: Task
  /** The least that the cheapest peer's CPU time should be, as a multiple of bodycap's. */
  goal?: number
  /** How many requests are under way at a time. */
  connections: number
  /** How many requests it takes for the cost to stop falling as the JIT compiles. */
  warmUp: number
  payload(scale: number): Payload
}

const smallFiles = (count: number) => times(count, (seed) => [pdf(20 * KiB, seed)])

export const WORKLOADS: Workload[] = [
  {
    id: 'json-small',
    title: 'JSON, 1 KiB',
    task: 'json',
    goal: 1,
    connections: 16,
    warmUp: 15_000,
    payload: (scale) => asJson(catalogue(scale * KiB)),
  },
  {
    id: 'json-large',
    title: 'JSON, 500 KiB',
    task: 'json',
    goal: 1,
    connections: 4,
    warmUp: 1_000,
    payload: (scale) => asJson(catalogue(scale * 500 * KiB)),
  },
  {
    id: 'urlencoded',
    title: 'urlencoded, 60 nested fields',
    task: 'urlencoded',
    goal: 1.4,
    connections: 16,
    warmUp: 10_000,
    payload: (scale) => asUrlencoded(orders(scale)),
  },
  {
    id: 'fields',
    title: 'multipart, 50 text fields',
    task: 'fields',
    goal: 1.1,
    connections: 16,
    warmUp: 7_000,
    payload: (scale) => asMultipart(answers(scale * 50)),
  },
  {
    id: 'small-files',
    title: 'multipart, 5 files of 20 KiB',
    task: 'small-files',
    goal: 1.1,
    connections: 8,
    warmUp: 4_000,
    payload: (scale) => asMultipart({}, smallFiles(scale * 5)),
  },
  {
    id: 'large-file',
    title: 'multipart, one file of 64 MiB',
    task: 'large-file',
    goal: 1.5,
    connections: 1,
    warmUp: 4,
    payload: (scale) => asMultipart({}, [Array(scale).fill(pdf(64 * MiB))]),
  },
  {
    id: 'typed-form',
    title: 'Zod form, 19 fields and a file',
    task: 'typed-form',
    connections: 8,
    warmUp: 5_000,
    payload: (scale) => asMultipart(expenses(scale * 5), smallFiles(scale)),
  },
]
