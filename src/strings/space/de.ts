// German, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const de: typeof en = {
  density: 'Dichte',
  dragMode: 'Wie ein Punkt gezogen wird',
  dragFree: 'Ziehen: frei',
  dragAlong: 'Ziehen: {0}',
  upAxis: 'Senkrechte Achse',
  upIs: '{0} nach oben',
  moveInDepth: 'Punkt nach hinten oder vorn bewegen',
  orbit: 'Mit dem Fokus auf der Figur: drehen (Shift: verschieben)',
  viewIs: 'Azimut {0}°, Höhe {1}°, Zoom {2}',
  exactOBJ: 'Bézier-OBJ',
};
