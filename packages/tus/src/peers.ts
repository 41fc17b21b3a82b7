/** The tus packages are optional peers, and slow to load, so they wait for `resumable()`. */
export const loadServer = (): typeof import('@tus/server') =>
  explained('@tus/server', () => require('@tus/server'))

export const loadFileStore = (): typeof import('@tus/file-store') =>
  explained('@tus/file-store', () => require('@tus/file-store'))

function explained<Module>(name: string, load: () => Module): Module {
  try {
    return load()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (code === 'MODULE_NOT_FOUND' && message.includes(`'${name}'`)) {
      const advice = 'Install it: npm install @tus/server @tus/file-store'
      throw new Error(`resumable() needs ${name}. ${advice}`, { cause })
    }
    if (code !== 'ERR_REQUIRE_ESM' && (cause as Error).name !== 'SyntaxError') throw cause
    const advice = 'Use Node 20.19, 22.12 or later, and let Jest transform @tus/* and srvx'
    throw new Error(`${name} is an ES module, which cannot be required here. ${advice}`, { cause })
  }
}
