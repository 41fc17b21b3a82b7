/** Calls a `serverless-http` handler with the event that API Gateway makes of a request. */
export async function invoke(handler, { path = '/', type, body, headers }) {
  const event = {
    httpMethod: 'POST',
    path,
    headers: { 'Content-Type': type, ...headers },
    isBase64Encoded: Buffer.isBuffer(body),
    body: Buffer.isBuffer(body) ? body.toString('base64') : body,
    requestContext: { identity: { sourceIp: '127.0.0.1' } },
  }
  const answer = await handler(event, {})
  return { status: answer.statusCode, body: JSON.parse(answer.body) }
}
