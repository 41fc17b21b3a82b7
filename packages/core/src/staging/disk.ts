// Node's callback functions as promises. Those of `fs/promises` cost more, to load and to call.
import fs from 'node:fs'

type Promised<Name extends keyof typeof fs> = (typeof fs)[Name] extends { __promisify__: infer F }
  ? F
  : never

function promised<Name extends keyof typeof fs>(name: Name): Promised<Name> {
  const call = (...args: unknown[]) =>
    new Promise((resolve, reject) => {
      const done = (error: unknown, result: unknown) => (error ? reject(error) : resolve(result))
      Reflect.apply(fs[name] as () => void, fs, [...args, done])
    })
  return call as Promised<Name>
}

function writev(fd: number, chunks: readonly Buffer[]): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.writev(fd, chunks, (error, written) => (error ? reject(error) : resolve(written)))
  })
}

async function writeAll(fd: number, chunks: readonly Buffer[]): Promise<void> {
  let left = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  // A disk that fills up first writes what fits. Writing the rest brings out the error.
  for (let rest = chunks; left > 0; ) {
    left -= await writev(fd, rest)
    if (left > 0) rest = [Buffer.concat(rest).subarray(-left)]
  }
}

export const disk = {
  close: promised('close'),
  chmod: promised('chmod'),
  chown: promised('chown'),
  fstat: promised('fstat'),
  fsync: promised('fsync'),
  link: promised('link'),
  lstat: promised('lstat'),
  mkdir: promised('mkdir'),
  open: promised('open'),
  opendir: promised('opendir'),
  rename: promised('rename'),
  unlink: promised('unlink'),
  utimes: promised('utimes'),
  writeFile: promised('writeFile'),
  realpath: (path: string) =>
    new Promise<string>((resolve, reject) => {
      fs.realpath.native(path, (error, real) => (error ? reject(error) : resolve(real)))
    }),
  writeAll,
}

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code
