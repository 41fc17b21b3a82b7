import { type Flags, parseFlags, USAGE } from './flags'
import { drawChart } from './report/chart'
import { describeRun, writeDocs } from './report/page'
import { costsTable, ratiosTable } from './report/tables'
import {
  memoryTable,
  printProfiles,
  recordsTable,
  refusalTable,
  runHeats,
  stalledTable,
  startUpTable,
} from './reports'

async function main(flags: Flags): Promise<void> {
  if (flags.help) return console.log(USAGE)
  if (flags.profile) return printProfiles(flags, flags.profile)

  const sections: Record<string, string> = {}
  const show = (name: string, content: string) => {
    sections[name] = content
    console.log(`\n${content}\n`)
  }
  show('hardware', describeRun(flags))
  const results = await runHeats(flags)
  if (results.length > 0) {
    show('costs', costsTable(results))
    show('ratios', ratiosTable(results))
  }
  if (flags.reports.has('start-up')) show('start-up', await startUpTable(flags))
  if (flags.reports.has('stalled')) show('stalled', await stalledTable(flags))
  if (flags.reports.has('refusal')) show('refusal', await refusalTable(flags))
  if (flags.reports.has('memory')) show('memory', await memoryTable())
  if (flags.reports.has('records')) show('records', await recordsTable())
  const charted = results.filter(({ node }) => node === flags.nodes.at(-1))
  if (flags.write) writeDocs(sections, drawChart(charted))
}

function flagsOrExit(): Flags {
  try {
    return parseFlags(process.argv.slice(2))
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(2)
  }
}

// Unlike a signal's default action, an exit stops the servers and deletes their files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

main(flagsOrExit()).catch((error) => {
  console.error(error)
  process.exit(1)
})
