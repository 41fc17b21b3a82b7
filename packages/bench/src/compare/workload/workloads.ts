import {
  asJson,
  asMultipart,
  asUrlencoded,
  jpeg,
  KiB,
  MiB,
  type Payload,
  PHOTO,
  pdf,
} from './payload'
import { answers, catalogue, expenses, orders, times } from './samples'

/** What a route is set up to read. */
export type Task = 'json' | 'urlencoded' | 'fields' | 'files' | 'typed-form'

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
  /** Whether the server's heap is left near empty, where it otherwise holds an app's worth. */
  isBare?: true
  payload(): Payload
}

const smallFiles = (count: number) => times(count, (seed) => [pdf(20 * KiB, seed)])

const IN_AN_APP: Workload[] = [
  {
    id: 'json-small',
    title: 'JSON, 1 KiB',
    task: 'json',
    goal: 1.25,
    connections: 16,
    warmUp: 15_000,
    payload: () => asJson(catalogue(KiB)),
  },
  {
    id: 'json-large',
    title: 'JSON, 500 KiB',
    task: 'json',
    goal: 1,
    connections: 4,
    warmUp: 150,
    payload: () => asJson(catalogue(500 * KiB)),
  },
  {
    id: 'urlencoded',
    title: 'urlencoded, 60 nested fields',
    task: 'urlencoded',
    goal: 1.3,
    connections: 16,
    warmUp: 13_000,
    payload: () => asUrlencoded(orders(1)),
  },
  {
    id: 'fields',
    title: 'multipart, 50 text fields',
    task: 'fields',
    goal: 2.3,
    connections: 16,
    warmUp: 8_000,
    payload: () => asMultipart(answers(50)),
  },
  {
    id: 'small-files',
    title: '5 files of 20 KiB',
    task: 'files',
    goal: 1.5,
    connections: 8,
    warmUp: 3_000,
    payload: () => asMultipart({}, smallFiles(5)),
  },
  {
    id: 'photo',
    title: 'A photo of 2 MiB, 8 at once',
    task: 'files',
    goal: 1.4,
    connections: 8,
    warmUp: 250,
    payload: () => asMultipart({}, [[jpeg(2 * MiB)]], PHOTO),
  },
  {
    id: 'large-file',
    title: 'One file of 64 MiB',
    task: 'files',
    goal: 1.9,
    connections: 1,
    warmUp: 2,
    payload: () => asMultipart({}, [[pdf(64 * MiB)]]),
  },
  {
    id: 'large-files',
    title: 'Four of 64 MiB at once',
    task: 'files',
    goal: 1.6,
    connections: 4,
    warmUp: 4,
    payload: () => asMultipart({}, [[pdf(64 * MiB)]]),
  },
  {
    id: 'typed-form',
    title: 'Zod form, 19 fields and a file',
    task: 'typed-form',
    connections: 8,
    warmUp: 5_000,
    payload: () => asMultipart(expenses(5), smallFiles(1)),
  },
]

/** Where full collections are cheap, so that a parser gains least by causing few. */
const BARE = IN_AN_APP.filter(({ id }) => ['json-large', 'photo'].includes(id)).map(
  ({ id, title, goal, ...rest }): Workload => ({
    ...rest,
    id: `${id}-bare`,
    title: `${title}, near-empty heap`,
    isBare: true,
  }),
)

export const WORKLOADS = [...IN_AN_APP, ...BARE]
