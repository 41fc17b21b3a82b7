/** For the browser. It sends the same form by XMLHttpRequest, which reports upload progress. */
export const SCRIPT = `
function warn(form, text) {
  const alert = form.querySelector('[role=alert]')
  alert.textContent = text
  alert.focus()
}

function show(form, answer) {
  const main = answer.querySelector('main')
  // A page cannot fill a file input, but it can hand one the files that were already chosen.
  for (const input of main.querySelectorAll('[type=file][aria-invalid=false]')) {
    input.files = form.elements[input.name].files
  }
  document.querySelector('main').replaceWith(main)
  const lastRow = main.querySelector('.row:has(+ .issue) input')
  ;(main.querySelector('[aria-invalid=true]') ?? lastRow)?.focus()
}

document.addEventListener('submit', (event) => {
  event.preventDefault()
  const form = event.target
  const progress = form.querySelector('progress')
  if (!progress.hidden) return
  const data = new FormData(form, event.submitter)
  if (data.has('action')) {
    for (const input of form.querySelectorAll('[type=file]')) data.delete(input.name)
  }

  const request = new XMLHttpRequest()
  request.upload.onprogress = ({ loaded, total }) => {
    progress.value = loaded / total
  }
  request.onloadend = () => {
    progress.hidden = true
    const { status, response } = request
    if ([200, 201, 422].includes(status)) return show(form, response)
    warn(form, response?.querySelector('[role=alert]')?.textContent ?? 'The upload broke off.')
  }
  request.open('POST', '/')
  request.responseType = 'document'
  request.send(data)
  progress.value = 0
  progress.hidden = false
})
`
