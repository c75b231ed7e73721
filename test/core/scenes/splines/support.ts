import { splinesModel } from '../../../../src/scenes/splines/model.js';
import { lookingAt } from '../../../support/look.js';

export { at, list } from '../../spline/truth.js';

export const { sceneOf, look, lookAt } = lookingAt(splinesModel);

export const labelled = (seen, text) => seen.labels().find((mark) => mark.text === text)?.at;

/** The numbers in a row of cells. */
export const numbersIn = (row) =>
  row.flatMap((cell) =>
    ((cell.text ?? cell) || '0')
      .replaceAll('−', '-')
      .match(/-?[\d.]+/g)
      .map(Number),
  );
