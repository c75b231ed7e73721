import { fail } from '../../../core/error.js';
import { numbers, option, optional } from '../scene/fields.js';
import { sharedFields, sharedInitial, type Fields, type Scene } from '../scene/model.js';

export interface PlaneScene extends Scene {
  /** xmin, ymin, xmax, ymax; null to fit the data. */
  view: number[] | null;
}

export const planeInitial: PlaneScene = { ...sharedInitial, view: null };

function readView(value: unknown): number[] {
  const view = numbers()(value);
  const isBox = view.length === 4 && view[0] < view[2] && view[1] < view[3];
  return isBox ? view : fail('Expected "xmin ymin xmax ymax", each min below its max.');
}

export const planeFields = (
  layers: readonly string[],
  tools: readonly string[],
): Fields<PlaneScene> => ({
  ...sharedFields(layers, tools),
  view: option(optional(readView)),
});
