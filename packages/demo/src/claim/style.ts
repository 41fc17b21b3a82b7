export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f3f1ec, #17191c);
  --card: light-dark(#fff, #22252a);
  --line: light-dark(#c9c6be, #4a4f57);
  --soft: light-dark(#5f5c55, #a9aeb6);
  --accent: light-dark(#17635a, #6fd0c2);
  --wrong: light-dark(#b3261e, #ff9d94);
  accent-color: var(--accent);
}
* { box-sizing: border-box }
body { margin: 0; padding: 1.5rem 1rem; background: var(--page); font: 1rem/1.45 system-ui, sans-serif }
main { max-width: 40rem; margin: auto; padding: 1.75rem 2rem; border-radius: 0.75rem; background: var(--card); overflow-wrap: anywhere }
h1 { margin: 0 0 0.25rem; font-size: 1.6rem }
h2 { margin: 1.5rem 0 0; font-size: 1rem }
a { color: var(--accent) }
.lead { margin: 0 0 1rem; color: var(--soft) }
.pair, .row { display: grid; gap: 0 1rem; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)) }
.row { grid-template-columns: 3fr 2fr }
.field { margin-bottom: 0.8rem }
.field label { display: block; margin-bottom: 0.2rem; font-size: 0.9rem; font-weight: 600 }
.field input { width: 100%; padding: 0.5rem 0.6rem; border: 1px solid var(--line); border-radius: 0.4rem; background: none; font: inherit }
.field [type=file] { border-style: dashed }
.field [aria-invalid=true] { border-color: var(--wrong) }
:is(input, button):focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
.issue { margin: 0.2rem 0 0; color: var(--wrong); font-size: 0.875rem }
[role=alert] { padding: 0.6rem 0.8rem; border-left: 4px solid; outline: none; background: color-mix(in srgb, var(--wrong) 9%, transparent); color: var(--wrong) }
.issue:empty, [role=alert]:empty { display: none }
button { padding: 0.6rem 1.2rem; border: 0; border-radius: 0.4rem; background: var(--accent); color: var(--card); font: inherit; font-weight: 600; cursor: pointer }
.quiet { margin-bottom: 1rem; padding: 0.2rem 0; background: none; color: var(--accent) }
.unseen { position: absolute; padding: 0; opacity: 0 }
.send { display: flex; gap: 1rem; align-items: center; margin-top: 1rem }
progress { flex: 1 }
table { width: 100%; border-collapse: collapse }
td, th { padding: 0.45rem 0; border-bottom: 1px solid var(--line); text-align: left }
:is(td, th):last-child { text-align: right; font-variant-numeric: tabular-nums }
`
