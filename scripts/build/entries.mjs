export const TAGS = [
  'bezier-curve',
  'spline-compare',
  'bezier-fit',
  'bezier-surface',
  'bezier-patches',
  'bezier-exercise',
];

/** Each is a classic script, `dist/<name>.js`, and an ES module, `dist/esm/<name>.js`. */
export const ENTRIES = ['bezier-elements', ...TAGS];
