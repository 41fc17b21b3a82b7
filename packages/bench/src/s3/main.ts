// Peak memory while uploads stream to S3. It exits with 1 if an object differs from its upload.
import { randomUUID } from 'node:crypto'
import { cpus } from 'node:os'
import { markdownTable, size } from '../compare/report/format'
import { newClient } from './client'
import { type Form, measure } from './measure'

const MiB = 1024 ** 2
const FORMS: Form[] = [
  { files: 1, size: 256 * MiB },
  { files: 1, size: 1024 * MiB },
  { files: 1, size: 2048 * MiB },
  { files: 100, size: MiB },
  { files: 300, size: MiB },
  { files: 1000, size: MiB },
]
const HEADER = ['Files', 'RSS at rest', 'Peak RSS', 'Peak held', 'Time', 'Read back']

async function main(): Promise<void> {
  const client = newClient()
  const Bucket = `bodycap-bench-${randomUUID()}`
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  await client.createBucket({ Bucket })
  const rows: string[][] = []
  for (const form of FORMS) {
    const { idleRss, peakRss, peakHeld, seconds, isIntact } = await measure(client, Bucket, form)
    if (!isIntact) process.exitCode = 1
    rows.push([
      `${form.files} × ${size(form.size)}`,
      ...[idleRss, peakRss, peakHeld].map(size),
      `${seconds.toFixed(1)} s`,
      isIntact ? 'intact' : 'DIFFERS',
    ])
  }
  console.log(markdownTable(HEADER, rows))
  await client.deleteBucket({ Bucket })
}

main()
