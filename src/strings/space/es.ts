// Spanish, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const es: typeof en = {
  density: 'Densidad',
  dragMode: 'Cómo se arrastra un punto',
  dragFree: 'Arrastre: libre',
  dragAlong: 'Arrastre: {0}',
  upAxis: 'Eje vertical',
  upIs: '{0} hacia arriba',
  moveInDepth: 'Alejar o acercar el punto',
  orbit: 'Con el foco en la figura: girarla (Mayús: desplazarla)',
  viewIs: 'Acimut {0}°, elevación {1}°, zoom {2}',
  exactOBJ: 'OBJ de Bézier',
};
