// German, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const de: typeof en = {
  name: 'Unterteilungsfläche',
  hint: 'OBJ-Netz hier ablegen.',
  scheme: 'Schema',
  facesAre: '{0} Fläche|{0} Flächen',
  valence: 'Valenz {0}',
  triangulated: 'Käfig in Dreiecke zerlegt',
  facePoints: 'Flächenpunkte',
  edgePoints: 'Kantenpunkte',
  movedPoints: 'Verschobene Ecken',
  sharp: 'Scharfe Kante',
  surface: 'Fläche',
  cage: 'Käfig',
  wireframe: 'Drahtgitter',
  smooth: 'Glatt schattiert',
  zebra: 'Zebra',
  points: 'Punkte',
  extraordinary: 'Irregulär',
  stencil: 'Maske',
  cube: 'Würfel',
  octahedron: 'Oktaeder',
  torus: 'Torus',
  sheet: 'Offenes Blatt',
  creases: 'Knicke',
  dolphin: 'Delfin',
};
