/** Markup that is safe to send. Only the `html` tag makes it. */
class Html {
  constructor(readonly text: string) {}
}

type Content = Html | string | number | false | undefined | Content[]

/** A template in which every value is escaped, unless it is itself a template. */
export function html(markup: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: markup }, ...values.map(render)))
}

function render(content: Content): string {
  if (content instanceof Html) return content.text
  if (Array.isArray(content)) return content.map(render).join('')
  if (content === false || content === undefined) return ''
  return String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}

export type { Html }
