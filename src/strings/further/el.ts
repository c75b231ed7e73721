// Greek, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const el: typeof en = {
  meetings: '{0} τομή|{0} τομές',
  round: 'Γύρος',
  ruledOut: 'αποκλείεται',
  kept: 'μένουν {0} από {1} τμήματα',
  crossed: 'τομές {0} ≤ {1}',
  probe: 'Σημείο δοκιμής',
  away: 'απόσταση {0}',
  tolerance: 'Ανοχή',
  within: '{0} τμήμα με ανοχή {1}|{0} τμήματα με ανοχή {1}',
  shift: 'Μετακίνηση',
  turn: 'Στροφή',
  scale: 'Κλίμακα',
  shear: 'Διάτμηση',
};
