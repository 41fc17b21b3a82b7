export type Sdk = typeof import('@aws-sdk/client-s3')

/** The SDK is an optional peer dependency, and slow to load, so it waits for the first `s3()`. */
export function loadSdk(): Sdk {
  try {
    return require('@aws-sdk/client-s3')
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    // A module missing inside the SDK is another fault, and its own error says more.
    if (code !== 'MODULE_NOT_FOUND' || !message.includes("'@aws-sdk/client-s3'")) throw cause
    throw new Error('s3() needs the AWS SDK. Install it: npm install @aws-sdk/client-s3', { cause })
  }
}
