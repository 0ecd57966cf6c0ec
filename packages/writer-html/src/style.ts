/** The style of a page that links no style sheet. It follows the reader's choice of light or dark. */
export const STYLE = `
:root { color-scheme: light dark; --text: #1c2430; --soft: #566173; --line: #d9dee6; --fill: #f3f5f8; --page: #fff; --accent: #27579e }
@media screen and (prefers-color-scheme: dark) {
  :root { --text: #e4e8ee; --soft: #a3adbc; --line: #39424f; --fill: #222933; --page: #161b22; --accent: #8fb6f2 }
}
body { max-width: 80rem; margin: 0 auto; padding: 1.5rem; font: 15px/1.45 system-ui, sans-serif; color: var(--text); background: var(--page) }
h1 { margin: 0 0 1rem; font-size: 1.6rem }
h2, h3, h4, h5, h6, legend { margin: 0 0 .5rem; font-size: 1.05rem; font-weight: 600; color: var(--accent) }
section { margin: 1.25rem 0; padding-left: 1rem; border-left: 3px solid var(--line) }
.rows { margin: .75rem 0; overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
caption { padding-bottom: .25rem; font-weight: 600; text-align: left; white-space: nowrap }
th, td { padding: .35rem .75rem; border: 1px solid var(--line); text-align: left; vertical-align: top }
th { font-size: .87rem; font-weight: 600; color: var(--soft); background: var(--fill) }
td, p { white-space: pre-wrap; overflow-wrap: break-word }
td div + div { margin-top: .2rem; padding-top: .2rem; border-top: 1px dotted var(--line) }
.rows tbody tr:hover { background: var(--fill) }
.fields { margin: .75rem 0 }
.number { text-align: right }
small { color: var(--soft); white-space: nowrap }
form, fieldset { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr)); gap: .75rem 1rem }
fieldset { grid-column: 1 / -1; min-width: 0; margin: 0; padding: .5rem 1rem 1rem; border: 1px solid var(--line); border-radius: 6px }
legend { margin: 0; padding: 0 .4rem }
label { display: block; font-size: .87rem; color: var(--soft); overflow-wrap: anywhere }
label.long, form p { grid-column: 1 / -1; margin: 0 }
input, textarea { box-sizing: border-box; width: 100%; margin-top: .15rem; padding: .4rem .55rem; border: 1px solid var(--line); border-radius: 4px; font: inherit; font-size: 15px; color: var(--text); background: var(--fill) }
@media print { .rows { overflow: visible } tr, label { break-inside: avoid } }
`;
