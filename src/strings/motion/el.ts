// Greek, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const el: typeof en = {
  graphs: 'Γραφήματα',
  length: 'Μήκος',
  lengthIs: 'μήκος {0}',
  chordIs: 'χορδή {0}',
  polygonIs: 'πολύγωνο {0}',
  spacing: 'Αποστάσεις',
  equalTime: 'ίσοι χρόνοι',
  equalLength: 'ίσα μήκη',
  'constant-speed': 'Σταθερή ταχύτητα',
};
