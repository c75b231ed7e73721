// German, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const de: typeof en = {
  meetings: '{0} Schnittpunkt|{0} Schnittpunkte',
  round: 'Runde',
  ruledOut: 'ausgeschlossen',
  kept: '{0} von {1} Stücken übrig',
  crossed: 'Schnitte {0} ≤ {1}',
  probe: 'Testpunkt',
  away: 'Abstand {0}',
  tolerance: 'Toleranz',
  within: '{0} Stück auf {1} genau|{0} Stücke auf {1} genau',
  shift: 'Verschieben',
  turn: 'Drehen',
  scale: 'Skalieren',
  shear: 'Scheren',
};
