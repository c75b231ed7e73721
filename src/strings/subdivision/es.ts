// Spanish, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const es: typeof en = {
  name: 'Superficie de subdivisión',
  hint: 'Suelta aquí una malla OBJ.',
  scheme: 'Esquema',
  facesAre: '{0} cara|{0} caras',
  valence: 'valencia {0}',
  triangulated: 'jaula triangulada',
  facePoints: 'Puntos de cara',
  edgePoints: 'Puntos de arista',
  movedPoints: 'Vértices movidos',
  sharp: 'Arista viva',
  surface: 'Superficie',
  cage: 'Jaula',
  wireframe: 'Malla',
  smooth: 'Sombreado suave',
  zebra: 'Cebra',
  points: 'Puntos',
  extraordinary: 'Extraordinarios',
  stencil: 'Máscara',
  cube: 'Cubo',
  octahedron: 'Octaedro',
  torus: 'Toro',
  sheet: 'Lámina abierta',
  creases: 'Pliegues',
  dolphin: 'Delfín',
};
