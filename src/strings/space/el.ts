// Greek, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const el: typeof en = {
  density: 'Πυκνότητα',
  dragMode: 'Πώς σύρεται ένα σημείο',
  dragFree: 'Σύρσιμο: ελεύθερο',
  dragAlong: 'Σύρσιμο: {0}',
  upAxis: 'Κατακόρυφος άξονας',
  upIs: '{0} προς τα πάνω',
  moveInDepth: 'Μετακίνηση σημείου πιο μακριά ή πιο κοντά',
  orbit: 'Με την εστίαση στο σχήμα: περιστροφή (Shift: μετατόπιση)',
  viewIs: 'Αζιμούθιο {0}°, ύψος {1}°, μεγέθυνση {2}',
  exactOBJ: 'Bézier OBJ',
};
