import { DARK_POINT_COLORS } from '../formula.js';

/** What Temml's markup needs of a style sheet, for the maths of a lecture. */
const MATHS = `
math { font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'Noto Sans Math', 'DejaVu Math TeX Gyre', math }
math * { border-color: currentColor }
.formula { padding: 0.3em 0 }
.tml-right { text-align: right }
.tml-left { text-align: left }
mtable.tml-jot mtd { padding-block: 0.5ex }
.tml-sml-pad { padding-left: 0.05em }
.tml-med-pad { padding-left: 0.1em }
.tml-lrg-pad { padding-left: 0.15em }
@supports (not (-webkit-backdrop-filter: blur(1px))) and (not (-moz-appearance: none)) {
  .tml-right { text-align: -webkit-right }
  .tml-left { text-align: -webkit-left }
  .tml-overline { padding-top: 0.1em; border-top: 0.065em solid }
  .tml-underline { padding-bottom: 0.1em; border-bottom: 0.065em solid }
  .tml-fbox { padding: 3pt; border: 1px solid }
}`;

/** For a lesson's content in another's page: it touches nothing that the page has of its own. */
export const CONTENT_STYLES = `${MATHS}
a.bezier-cue { text-decoration: underline dotted; text-decoration-thickness: 2px; text-underline-offset: 0.25em }`;

/** For a page that holds nothing but a lesson. */
export const PAGE_STYLES = `${CONTENT_STYLES}
:root { --page: #fbfaf7; --ink: #1b2230; --muted: #545e70; --rule: #d9d8d2; --accent: #0a5cc4 }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #0e1116; --ink: #e9edf3; --muted: #a3adbd; --rule: #2a313d; --accent: #7ab7ff; ${DARK_POINT_COLORS} }
}
html { background: var(--page); color: var(--ink); scroll-padding: 1rem 0 4rem }
body { max-width: 46rem; margin: auto; padding: 1.5rem clamp(12px, 4vw, 32px) 0; overflow-wrap: break-word;
  font: 1.125rem/1.55 'Iowan Old Style', 'Palatino Linotype', Palatino, P052, Charter, Georgia, serif }
h1, h2, h3 { line-height: 1.2; break-after: avoid }
h1 { margin: 0.4em 0; font-size: clamp(1.9rem, 6vw, 2.6rem) }
h2 { margin: 2.2em 0 0.5em }
a { color: var(--accent) }
pre { overflow-x: auto }
code { font-size: 0.85em }
blockquote { margin: 1em 0; padding-left: 0.9rem; border-left: 2px solid var(--accent); color: var(--muted) }
table { display: block; overflow-x: auto; border-collapse: collapse }
th, td { padding: 0.25em 0.75em; border-bottom: 1px solid var(--rule) }
figure, .round { margin: 1.5rem 0; break-inside: avoid }
figcaption, nav, footer { font: 0.9rem/1.5 system-ui, sans-serif }
figcaption { margin-bottom: 0.4rem; color: var(--accent); font-weight: 600 }
nav ol { margin: 1.5rem 0; padding: 0.75rem 0 0.75rem 1.5rem; border-block: 1px solid var(--rule); line-height: 1.9 }
footer { position: sticky; bottom: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 0 1rem;
  margin-top: 3rem; padding: 0.5rem 0; border-top: 1px solid var(--rule); background: var(--page) }
footer p { margin: 0 }
footer button { margin-left: auto; padding: 0.25rem 0; border: 0; background: none; color: var(--muted);
  font: inherit; text-decoration: underline; cursor: pointer }
.lesson-score { font-weight: 600 }
.lesson-notice:not(:empty) { order: 1; width: 100% }
.on-paper { display: none }
@media print {
  html { background: none }
  body { max-width: none; padding: 0; font-size: 11pt; --bezier-height: 65mm }
  h2 { margin-top: 1.4em }
  nav, footer { display: none }
  a.bezier-cue { color: inherit; text-decoration: none }
  .on-paper { display: block }
  .student { width: 60%; margin: 0 0 1.5rem auto; border-bottom: 1px solid; font-size: 9pt }
  .room { height: 30mm; background: repeating-linear-gradient(#0000 0 calc(10mm - 1px), #bbb 0 10mm); print-color-adjust: exact; -webkit-print-color-adjust: exact }
}`;
