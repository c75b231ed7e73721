// German, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const de: typeof en = {
  graphs: 'Graphen',
  length: 'Länge',
  lengthIs: 'Länge {0}',
  chordIs: 'Sehne {0}',
  polygonIs: 'Polygon {0}',
  spacing: 'Abstände',
  equalTime: 'gleiche Zeiten',
  equalLength: 'gleiche Längen',
  'constant-speed': 'Konstantes Tempo',
};
