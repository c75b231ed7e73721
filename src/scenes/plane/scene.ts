import { fail } from '../../core/error.js';
import type { Point } from '../../core/types.js';
import { choice, numbers, option, optional } from '../fields.js';
import type { DrawnScene } from '../scene-model.js';

export interface PlaneScene extends DrawnScene {
  points: Point[];
  /** xmin, ymin, xmax, ymax; null to fit the data. */
  view: number[] | null;
  aspect: 'equal' | 'free';
  names: string[] | null;
  locked: number[] | null;
  marks: string;
  image: string;
  imageBox: number[] | null;
}

function readBox(value: unknown): number[] {
  const box = numbers()(value);
  const isBox = box.length === 4 && box[0] < box[2] && box[1] < box[3];
  return isBox ? box : fail('Expected "xmin ymin xmax ymax", each min below its max.');
}

export const boxField = option(optional(readBox));

export const aspectField = option(choice(['equal', 'free'] as const));
