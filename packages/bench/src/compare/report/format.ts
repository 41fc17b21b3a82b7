import type { Spread } from '../measure/spread'
import { KiB, MiB } from '../workload/payload'

const threeDigits = (value: number) => String(Number(value.toPrecision(3)))

export function duration(microseconds: number): string {
  if (microseconds < 999.5) return `${threeDigits(microseconds)} µs`
  return `${threeDigits(microseconds / 1000)} ms`
}

export const size = (bytes: number) =>
  bytes < MiB ? `${threeDigits(bytes / KiB)} KiB` : `${Math.round(bytes / MiB)} MiB`

export function ratio(spread: Spread | undefined): string {
  if (!spread) return ''
  return `${spread.middle.toFixed(2)} (${spread.low.toFixed(2)}–${spread.high.toFixed(2)})`
}

/** Padded, so that it also reads well in a terminal. */
export function markdownTable(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  )
  const line = (cells: string[]) =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}
