// Spanish, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const es: typeof en = {
  graphs: 'Gráficas',
  length: 'Longitud',
  lengthIs: 'longitud {0}',
  chordIs: 'cuerda {0}',
  polygonIs: 'polígono {0}',
  spacing: 'Espaciado',
  equalTime: 'tiempos iguales',
  equalLength: 'longitudes iguales',
  'constant-speed': 'Rapidez constante',
};
