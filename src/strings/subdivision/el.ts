// Greek, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const el: typeof en = {
  name: 'Επιφάνεια υποδιαίρεσης',
  hint: 'Αφήστε εδώ ένα πλέγμα OBJ.',
  scheme: 'Σχήμα',
  facesAre: '{0} έδρα|{0} έδρες',
  valence: 'βαθμός {0}',
  triangulated: 'τριγωνοποιημένος κλωβός',
  facePoints: 'Σημεία εδρών',
  edgePoints: 'Σημεία ακμών',
  movedPoints: 'Νέες κορυφές',
  sharp: 'Αιχμηρή ακμή',
  surface: 'Επιφάνεια',
  cage: 'Κλωβός',
  wireframe: 'Σκελετός',
  smooth: 'Ομαλή σκίαση',
  zebra: 'Ζέβρα',
  points: 'Σημεία',
  extraordinary: 'Ιδιάζουσες',
  stencil: 'Μάσκα',
  cube: 'Κύβος',
  octahedron: 'Οκτάεδρο',
  torus: 'Τόρος',
  sheet: 'Ανοιχτό φύλλο',
  creases: 'Πτυχές',
  dolphin: 'Δελφίνι',
};
