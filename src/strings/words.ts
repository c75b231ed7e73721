import { fractionOf } from '../core/fraction.js';
import type { Point } from '../core/types.js';
import { translationsFor } from './languages.js';
import type { Sections, StringKey } from './table.js';

/** Text and numbers in one language. */
export interface Words {
  say(key: StringKey, ...values: (string | number)[]): string;
  /** What a layer, preset or choice is called: its entry in the table, else the name spelt out. */
  name(name: string): string;
  /** Without `decimals`: two, or as many as a very small or large value needs. */
  number(value: number, decimals?: number): string;
  point(point: Point, decimals?: number): string;
  /** Never a fraction, as for the numbers on an axis. */
  decimal(value: number, decimals?: number): string;
  /** A t or u in full, since results are checked against it. One that is `moving` has two decimals. */
  parameter(value: number, moving?: boolean): string;
  decimalSign: string;
}

type Table = Record<string, Record<string, string> | undefined>;

function decimalSignOf(language: string): string {
  try {
    // Intl is slow to start, and English does not need it.
    return /^en\b/.test(language) || (1.5).toLocaleString(language)[1] !== ',' ? '.' : ',';
  } catch {
    return '.';
  }
}

function fractionText(value: number): string | undefined {
  const fraction = fractionOf(value);
  if (!fraction) return;
  const { numerator, denominator } = fraction;
  // 1.37 is as exact as 137/100.
  if (denominator > 20 && 100 % denominator === 0) return;
  return `${numerator}${denominator > 1 ? `/${denominator}` : ''}`.replace('-', '−');
}

/**
 * A key is looked up in `sections` in their order. The page's own strings come before ours. With
 * `exact`, numbers are written as fractions wherever those are short.
 */
export function wordsFor(language: string, sections: Sections, exact = false): Words {
  const shipped = (tag: string): Table =>
    Object.fromEntries(Object.entries(sections).map(([name, section]) => [name, section[tag]]));
  const english = shipped('en');
  const tables = [
    ...(translationsFor(language) as Table[]),
    shipped(language.split('-')[0]),
    english,
  ];
  const decimalSign = decimalSignOf(language);

  const find = (key: string): string | undefined => {
    const section = Object.keys(english).find((name) => Object.hasOwn(english[name]!, key))!;
    return tables.map((table) => table[section]?.[key]).find(Boolean);
  };

  const decimal = (value: number, decimals?: number): string => {
    const size = Math.abs(value);
    const extreme = decimals === undefined && size > 1e-12 && (size < 0.01 || size > 1e7);
    return (extreme ? value.toPrecision(2) : value.toFixed(decimals ?? 2))
      .replace(/^-(?=[0.]*$)/, '')
      .replace(/-/g, '−')
      .replace('Infinity', '∞')
      .replace('.', decimalSign);
  };

  const number = (value: number, decimals?: number): string =>
    (exact && fractionText(value)) || decimal(value, decimals);

  return {
    decimalSign,
    decimal,
    number,
    parameter(value, moving) {
      if (moving) return decimal(value, 2);
      return +value.toFixed(2) === value
        ? number(value, 2)
        : (fractionText(value) ?? decimal(value, value < 10 ? 4 : 3));
    },
    point: (point, decimals) =>
      `(${point.map((value) => number(value, decimals)).join(decimalSign === ',' ? '; ' : ', ')})`,
    name: (name) => find(name) ?? name[0].toUpperCase() + name.slice(1).replace(/-/g, ' '),
    say(key, ...values) {
      const forms = (find(key) ?? key).split('|');
      return forms.at(values[0] === 1 ? 0 : -1)!.replace(/{(\d)}/g, (_, index: string) => {
        const value = values[+index];
        return typeof value === 'number' ? number(value, value % 1 ? undefined : 0) : value;
      });
    },
  };
}
