import type { curve } from './en/curve.js';
import type { exercise } from './en/exercise.js';
import type { fit } from './en/fit.js';
import type { patches } from './en/patches.js';
import type { shared } from './en/shared.js';
import type { space } from './en/space.js';
import type { spline } from './en/spline.js';
import type { surface } from './en/surface.js';

/** Every string of the kit. It comes in sections so that a script carries only those it uses. */
export interface Strings {
  shared: typeof shared;
  curve: typeof curve;
  spline: typeof spline;
  fit: typeof fit;
  space: typeof space;
  surface: typeof surface;
  patches: typeof patches;
  exercise: typeof exercise;
}

export type StringKey = { [Section in keyof Strings]: keyof Strings[Section] }[keyof Strings];

/** Any part of the table in another language. What is left out stays in English. */
export type Translation = { [Section in keyof Strings]?: Partial<Strings[Section]> };
