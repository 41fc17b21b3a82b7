import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

const running = new Set()

afterEach(() => Promise.all([...running].map((kill) => kill())))

/** Commands that run the server with less than it would like. */
export const wrappers = {
  /** A file system of 1 MiB on `folder`, which only the server sees. */
  smallDisk: (folder) => {
    const script = 'mount -t tmpfs -o size=1m tmpfs "$0" && exec "$@"'
    return ['unshare', '--map-root-user', '--mount', 'sh', '-c', script, folder]
  },
  /** No file over 2,048 blocks, which is 1 or 2 MiB. */
  smallFiles: () => ['sh', '-c', 'ulimit -f 2048 && exec "$@"', 'sh'],
  /** Process IDs of its own, as in a container. */
  container: () => ['unshare', '--map-root-user', '--pid', '--mount-proc', '--kill-child'],
}

export const canWrap = ([command, ...args]) => spawnSync(command, [...args, 'true']).status === 0

/** Starts a server that loads the built package. It is killed after the test. */
export async function startChild(options, wrapper = [], name = 'child-server.js') {
  const script = join(__dirname, name)
  const config = JSON.stringify({ framework: 'Express 5', ...options })
  const [command, ...args] = [...wrapper, process.execPath, script, config]
  const child = spawn(command, args, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  const exited = once(child, 'exit')
  const kill = () => {
    running.delete(kill)
    child.kill('SIGKILL')
    return exited
  }
  running.add(kill)
  const [port] = await once(child, 'message')
  const report = async () => {
    child.send('report')
    return (await once(child, 'message'))[0]
  }
  return { port, url: `http://127.0.0.1:${port}`, child, exited, kill, report }
}
