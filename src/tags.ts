/** Every element of the kit. Each has an entry in src/entries, a module and a classic script. */
export const TAGS = [
  'bezier-curve',
  'spline-compare',
  'bezier-fit',
  'bezier-surface',
  'bezier-patches',
  'subdivision-surface',
  'bezier-exercise',
];
