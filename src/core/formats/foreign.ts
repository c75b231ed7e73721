import { fail } from '../error.js';
import { refuseWebPage } from './text.js';

const AS_SVG = 'Convert it to SVG.';
const AS_OBJ = 'Export its curves or surfaces as free-form OBJ.';

/** Each format that we know but do not read: its name, what marks it, and what to do. */
const FOREIGN: [name: string, mark: RegExp, advice: string][] = [
  ['PDF', /^%PDF/, AS_SVG],
  ['PostScript', /^%!|\d (move|curve)to\b/, AS_SVG],
  ['DXF', /^ ?0 ?\n ?SECTION$/m, AS_SVG],
  ['STEP', /^ISO-10303/, AS_OBJ],
  ['IGES', /^.{0,72}S[ 0]{1,6}1\n.*[SG][ 0]{1,6}[12]\n/, AS_OBJ],
  [
    'a mesh in STL, PLY or OFF',
    /^(solid\b.*\s+facet|ply\s+format|OFF\s+\d)/,
    'Save it as OBJ, for <subdivision-surface>.',
  ],
];

/** Languages whose paths look like TikZ's. Asymptote calls functions where MetaPost has commands. */
const DRAWING_LANGUAGES = {
  Asymptote: /\b(draw|fill) ?\((\(|[a-z])|\b(path|guide)3? \w+ ?=|^import \w+;/m,
  MetaPost: /\bbeginfig|(^|;) ?(draw|fill|path)\b|:=|\bz\d ?=/m,
};

/** Refuses a format that we know but do not read, by its own name. */
export function refuseForeign(text: string): void {
  refuseWebPage(text);
  // A drawing or a saved scene may quote anything.
  if (/^\s*(<svg|<\?xml|{\s*")/.test(text)) return;
  for (const [name, mark, advice] of FOREIGN) {
    if (mark.test(text)) fail(`This is ${name}. ${advice}`);
  }
  if (/\\(draw|path|fill)/.test(text) || !/[\w)}] ?(\.\.|--) ?([({]|[a-z])/i.test(text)) return;
  for (const [name, mark] of Object.entries(DRAWING_LANGUAGES)) {
    if (mark.test(text)) fail(`This is ${name}. Have it write SVG, or list the points.`);
  }
}
