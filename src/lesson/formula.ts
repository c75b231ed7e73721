import temml from 'temml';
import { fail, quote } from '../core/error.js';
import { COLORS } from '../render/plane/colors.js';

/** `\point{2}{…}` takes the colour of P₂. Only the figures' numbered series has digits as names. */
const POINT = /\\point\s*\{(\d+)\}/g;
const SERIES = Object.keys(COLORS).filter((name) => /^\d+$/.test(name));

const lightColor = (point: number): string => COLORS[point % SERIES.length][1];

/** For a page's style sheet, on dark paper. */
export const DARK_POINT_COLORS = SERIES.map((name) => `--point-${name}:${COLORS[name][2]}`).join(
  ';',
);

/** The light colours are written out, for hosts that take no style sheet. */
const themed = (mathML: string): string =>
  SERIES.reduce(
    (text, name) =>
      text.replaceAll(
        `color:${lightColor(+name)};`,
        `color:var(--point-${name},${lightColor(+name)});`,
      ),
    mathML,
  );

/** TeX as MathML. */
export function renderFormula(tex: string, isDisplay: boolean): string {
  const coloured = tex.replace(POINT, (_, point: string) => `\\textcolor{${lightColor(+point)}}`);
  try {
    return themed(temml.renderToString(coloured, { displayMode: isDisplay, throwOnError: true }));
  } catch (error) {
    const [cause] = (error as Error).message.trim().split(/ at (?:position|end of input)/);
    return fail(`The formula ${quote(tex.trim())} cannot be read. ${cause}`);
  }
}
