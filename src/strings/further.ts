import { section } from './section.js';

export const further = /* @__PURE__ */ section({
  meetings: [
    '{0} intersection|{0} intersections',
    '{0} Schnittpunkt|{0} Schnittpunkte',
    '{0} τομή|{0} τομές',
    '{0} intersección|{0} intersecciones',
  ],
  round: ['Round', 'Runde', 'Γύρος', 'Ronda'],
  ruledOut: ['ruled out', 'ausgeschlossen', 'αποκλείεται', 'descartado'],
  kept: [
    '{0} of {1} pieces left',
    '{0} von {1} Stücken übrig',
    'μένουν {0} από {1} τμήματα',
    'quedan {0} de {1} tramos',
  ],
  crossed: ['crossings {0} ≤ {1}', 'Schnitte {0} ≤ {1}', 'τομές {0} ≤ {1}', 'cortes {0} ≤ {1}'],
  probe: ['Probe', 'Testpunkt', 'Σημείο δοκιμής', 'Punto de prueba'],
  away: ['{0} away', 'Abstand {0}', 'απόσταση {0}', 'distancia {0}'],
  tolerance: ['Tolerance', 'Toleranz', 'Ανοχή', 'Tolerancia'],
  within: [
    '{0} cubic within {1}|{0} cubics within {1}',
    '{0} Stück auf {1} genau|{0} Stücke auf {1} genau',
    '{0} τμήμα με ανοχή {1}|{0} τμήματα με ανοχή {1}',
    '{0} tramo con tolerancia {1}|{0} tramos con tolerancia {1}',
  ],
  shift: ['Move', 'Verschieben', 'Μετακίνηση', 'Mover'],
  turn: ['Turn', 'Drehen', 'Στροφή', 'Girar'],
  scale: ['Scale', 'Skalieren', 'Κλίμακα', 'Escalar'],
  shear: ['Shear', 'Scheren', 'Διάτμηση', 'Cizallar'],
});
