// The curve's own script fetches the whole kit for a figure that has an `image`.
import { option, text } from '../fields.js';
import type * as whole from './image.js';

export const imageField: typeof whole.imageField = option(text);

export const image: typeof whole.image = { isAbsent: true, applies: (scene) => !!scene.image };
