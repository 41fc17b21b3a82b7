import type { BodyError } from 'bodycap'
import { type Html, html } from './html'
import type { Claim } from './schema'

export const page = (content: Html): string =>
  html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Expense claim · bodycap demo</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/claim.css">
  <script type="module" src="/claim.js"></script>
</head>
<body><main>${content}</main></body>
</html>`.text

export function acceptedView({ name, email, urgent, lines, receipt, extras }: Claim): Html {
  const total = lines.reduce((sum, { amount }) => sum + amount, 0)
  const row = (label: string, value: string) => html`<tr><td>${label}</td><td>${value}</td></tr>`
  return html`
    <h1>Thank you, ${name}</h1>
    <p class="lead">Your ${urgent && 'urgent '}claim has arrived${email && ` from ${email}`}.</p>
    <table>
      ${lines.map(({ what, amount }) => row(what, amount.toFixed(2)))}
      <tr><th>Total</th><th>${total.toFixed(2)}</th></tr>
    </table>
    <h2>Saved under uploads/</h2>
    <table>
      ${[receipt, ...extras].map(({ rawName, type, size }) =>
        row(rawName, `${type}, ${size.toLocaleString('en')} bytes`),
      )}
    </table>
    <p><a href="/">Make another claim</a></p>`
}

export function refusedView({ limitName, message, expose }: BodyError): Html {
  let reason = expose ? `${message}.` : 'The server could not take the upload. Please try again.'
  if (limitName === 'multipart') {
    reason = 'The files are too large together. Please choose smaller ones.'
  }
  return html`
    <h1>The claim was not sent</h1>
    <p role="alert">${reason}</p>
    <p>Nothing was saved. Go back to find what you typed, or <a href="/">start again</a>.</p>`
}
