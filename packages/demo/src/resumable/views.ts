import type { FormContext, TempFile } from 'bodycap'
import { type Html, html } from '../claim/html'

const page = (content: Html): string =>
  html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Resumable upload · bodycap demo</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/claim.css">
</head>
<body><main>${content}</main></body>
</html>`.text

/** After an invalid form, the page keeps the upload's URL, so the file is not sent again. */
export function formPage(context?: FormContext): string {
  const issueOf = (name: string) => context?.fieldIssues(name)[0]?.message
  const url = issueOf('file') ? undefined : context?.fieldValue('file')
  return page(html`
    <h1>Send a large file</h1>
    <p class="lead">Pause it, lose the connection, or reload and choose it again: it goes on.</p>
    <form method="post">
      <div class="field">
        <label for="chosen">File, up to 5 GiB</label>
        <input id="chosen" type="file">
        <input type="hidden" name="file" value="${url}">
        <p class="issue">${issueOf('file')}</p>
      </div>
      <div class="send">
        <progress aria-label="Uploaded" value="${url ? 1 : 0}"></progress>
        <button type="button" id="pause" hidden>Pause</button>
      </div>
      <p role="status">${url && 'Uploaded.'}</p>
      <div class="field">
        <label for="title">Title, of three letters or more</label>
        <input id="title" name="title" value="${context?.fieldValue('title')}">
        <p class="issue">${issueOf('title')}</p>
      </div>
      <button id="save" ${!url && 'hidden'}>Save</button>
    </form>
    <script src="/tus.js"></script>
    <script type="module" src="/resumable.js"></script>`)
}

export const savedPage = (title: string, { rawName, type, size, hash }: TempFile): string =>
  page(html`
    <h1>Saved: ${title}</h1>
    <table>
      <tr><td>${rawName}</td><td>${type}, ${size.toLocaleString('en')} bytes</td></tr>
      <tr><td>SHA-256</td><td>${hash}</td></tr>
    </table>
    <p><a href="/resumable">Send another</a></p>`)
