import type { Slider } from '../tools.js';

/** The slider is logarithmic, with so many notches to a factor of ten. */
const NOTCHES = 20;

const notchOf = (tolerance: number): number => Math.round(NOTCHES * Math.log10(tolerance));

export interface Tolerance {
  name: string;
  text: string;
  value: number;
  /** The least and the most that the slider offers. */
  range: number[];
  set(tolerance: number, done: boolean): void;
}

export function toleranceSlider({ name, text, value, range, set }: Tolerance): Slider {
  const [min, max] = range.map(notchOf);
  return {
    kind: 'slider',
    name,
    label: name,
    text,
    value: value > 0 ? notchOf(value) : min,
    min,
    max,
    step: 1,
    set: (notch, done) => set(+(10 ** (notch / NOTCHES)).toPrecision(2), done),
  };
}
