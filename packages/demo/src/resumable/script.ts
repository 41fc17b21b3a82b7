/** For the browser. tus-js-client sends the file, and the form then sends only its URL. */
export const SCRIPT = `
const { chosen, file, pause, save } = document.querySelector('form').elements
const progress = document.querySelector('progress')
const status = document.querySelector('[role=status]')
let upload

function show(text, action = '') {
  status.textContent = text
  pause.textContent = action
  pause.hidden = !action
  save.hidden = !file.value
}

function onProgress(sent, total) {
  progress.value = total ? sent / total : 1
  show('Uploading: ' + Math.floor(progress.value * 100) + '%', 'Pause')
}

function onSuccess() {
  file.value = upload.url
  progress.value = 1
  show('Uploaded.')
}

function onError({ originalResponse: response }) {
  if (!response) return show('The connection is lost.', 'Resume')
  const isProblem = response.getHeader('Content-Type')?.includes('json')
  const detail = isProblem && JSON.parse(response.getBody()).detail
  show(detail || 'The server answered ' + response.getStatus() + '.', 'Resume')
}

function start() {
  show('Uploading', 'Pause')
  upload.start()
}

chosen.onchange = async () => {
  await upload?.abort()
  file.value = ''
  progress.value = 0
  const [blob] = chosen.files
  if (!blob) return show('')
  const metadata = { filename: blob.name, filetype: blob.type }
  upload = new tus.Upload(blob, { endpoint: '/uploads', metadata, onProgress, onSuccess, onError })
  const earlier = (await upload.findPreviousUploads()).at(-1)
  if (earlier) upload.resumeFromPreviousUpload(earlier)
  start()
}

pause.onclick = async () => {
  if (pause.textContent === 'Resume') return start()
  await upload.abort()
  show('Paused.', 'Resume')
}
`
