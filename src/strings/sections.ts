// Each section of the table in every shipped language. A script carries only those that it imports.
import * as de from './de.js';
import * as el from './el.js';
import * as en from './en.js';
import * as es from './es.js';

export const shared = { en: en.shared, de: de.shared, el: el.shared, es: es.shared };
export const curve = { en: en.curve, de: de.curve, el: el.curve, es: es.curve };
export const spline = { en: en.spline, de: de.spline, el: el.spline, es: es.spline };
export const fit = { en: en.fit, de: de.fit, el: el.fit, es: es.fit };
export const space = { en: en.space, de: de.space, el: el.space, es: es.space };
export const surface = { en: en.surface, de: de.surface, el: el.surface, es: es.surface };
export const patches = { en: en.patches, de: de.patches, el: el.patches, es: es.patches };
export const exercise = { en: en.exercise, de: de.exercise, el: el.exercise, es: es.exercise };
