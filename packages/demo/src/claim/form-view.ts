import type { FormContext, Issue } from 'bodycap'
import { type Html, html } from './html'
import { LARGEST_FILE_MIB, RECEIPT_TYPES } from './schema'

const FEWEST_ROWS = 2

type Shown = Pick<FormContext, 'issues' | 'fieldValue' | 'fieldIssues'>

export const BLANK: Shown = {
  issues: [],
  fieldValue: () => undefined,
  fieldIssues: () => [],
}

function inOwnWords({ field, message, code }: Issue): string {
  if (code !== 'too_large') return message
  const which = field === 'receipt' ? 'The receipt' : 'One of these files'
  return `${which} is larger than ${LARGEST_FILE_MIB} MiB`
}

/** The form, with whatever was typed and each message beside its field. */
export function formView(context: Shown, extraRows = 0): Html {
  const messages = (name: string) =>
    html`<p class="issue" id="${name}-issue">${context
      .fieldIssues(name)
      .map(inOwnWords)
      .join('. ')}</p>`

  const input = (name: string, label: string, attributes: Html) => html`
    <div class="field">
      <label for="${name}">${label}</label>
      <input id="${name}" name="${name}" ${attributes} aria-describedby="${name}-issue"
        aria-invalid="${String(context.fieldIssues(name).length > 0)}">
      ${messages(name)}
    </div>`

  const text = (name: string, label: string, mode = 'text') =>
    input(name, label, html`inputmode="${mode}" value="${context.fieldValue(name)}"`)

  let rowsSent = 0
  while (context.fieldValue(`lines[${rowsSent}].what`) !== undefined) rowsSent++
  const rows = Array.from(
    { length: Math.max(rowsSent, FEWEST_ROWS) + extraRows },
    (_, row) => html`
      <div class="row">
        ${text(`lines[${row}].what`, `Expense ${row + 1}`)}
        ${text(`lines[${row}].amount`, 'Amount', 'decimal')}
      </div>`,
  )

  const hasIssues = context.issues.length > 0
  return html`
    <h1>Claim your expenses</h1>
    <p class="lead">One schema checks all of this. Try a decimal comma, a text file renamed to
      .pdf, or a file over ${LARGEST_FILE_MIB} MiB.</p>
    <form method="post" action="/" enctype="multipart/form-data">
      <p role="alert" tabindex="-1">${hasIssues && 'Not sent yet: see the marked fields.'}</p>
      <!-- Enter presses the first button, which must not be the one that adds a row. -->
      <button class="unseen" tabindex="-1" aria-hidden="true"></button>
      <div class="pair">${text('name', 'Name')} ${text('email', 'E-mail (optional)', 'email')}</div>
      ${rows} ${messages('lines')}
      <button class="quiet" name="action" value="add-row"
        formenctype="application/x-www-form-urlencoded">Add a row</button>
      ${input('receipt', 'Receipt (PDF, PNG or JPEG)', html`type="file" accept="${RECEIPT_TYPES.join()}"`)}
      ${input('extras', 'Other files (up to three)', html`type="file" multiple`)}
      ${hasIssues && html`<noscript><p class="lead">Please choose your files again.</p></noscript>`}
      <label class="tick">
        <input type="checkbox" name="urgent" ${context.fieldValue('urgent') && html`checked`}>
        This is urgent
      </label>
      <div class="send">
        <button>Send the claim</button>
        <progress aria-label="Upload" value="0" hidden></progress>
      </div>
    </form>`
}
