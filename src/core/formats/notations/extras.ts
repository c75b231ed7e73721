import { fail, quote } from '../../error.js';
import { parseNumbers } from '../number.js';
import { blank } from '../text.js';
import type { Figure } from './notation.js';

/** The lists and numbers that a text names beside its points. */
export type Extras = Pick<Figure, 'weights' | 'knots' | 'degree'>;

/** A named list or number, as in `weights = np.array([1, 2, 1])` and `degree: 2`. */
const NAMED_LIST =
  /\b(w|weights?|knots?|knot_?vector|degree) ?(?:[:=]|->|<-)\s*([\w.]+\((?=\[))?(c?[([{][^()[\]{}]*[)\]}]|\d+)/gi;

/** Moves them from code or mathematics into `extras`, and returns the rest. */
export function takeExtraLists(text: string, extras: Extras): string {
  return text.replace(NAMED_LIST, (whole, name: string, call = '', value: string) => {
    const key = /^w/i.test(name) ? 'weights' : /^k/i.test(name) ? 'knots' : 'degree';
    // W = (1, 2) is a point, and w: 2 is the weight of one.
    const isOther = name === 'W' || (name === 'w' && value[0] === '(');
    if (isOther || (key !== 'degree' && /^\d/.test(value))) return whole;
    if (key in extras) fail(`This has ${quote(name)} twice. Keep one curve.`);
    const numbers = parseNumbers(value.replace(/^c|[{}]/g, ''));
    Object.assign(extras, { [key]: key === 'degree' ? numbers[0] : numbers });
    // The bracket of a call is still to be closed.
    return (call && '(') + blank(whole);
  });
}

/** A line of its own that lists the weights or the knots, or gives the degree. */
const NAMED_LINE =
  /^"?(weights?|w|knots?|knot.?vector|degree)"?[ :=,;\t]+([-+.\d][-+.\de/ ,;\t]*)$/gim;

/** The same for a table. */
export function takeExtraLines(text: string, extras: Extras): string {
  return text.replace(NAMED_LINE, (line, name: string, list: string) => {
    const numbers = parseNumbers(list);
    if (/^d/i.test(name) && numbers.length === 1) extras.degree = numbers[0];
    // A point may be called W.
    else if (name === 'W' || (name === 'w' && !/^"?x\b/im.test(text.slice(0, 200)))) return line;
    else extras[/^w/i.test(name) ? 'weights' : 'knots'] = numbers;
    return '';
  });
}
