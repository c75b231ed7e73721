// The curve's own script fetches the whole kit for a figure that has `marks`.
import { option, text } from '../fields.js';
import type * as whole from './annotations.js';

export const additionStrings: typeof whole.additionStrings = {};

export const marksField: typeof whole.marksField = option(text);

export const annotations: typeof whole.annotations = {
  isAbsent: true,
  applies: ({ marks }) => !!marks,
};
