// Spanish, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const es: typeof en = {
  meetings: '{0} intersección|{0} intersecciones',
  round: 'Ronda',
  ruledOut: 'descartado',
  kept: 'quedan {0} de {1} tramos',
  crossed: 'cortes {0} ≤ {1}',
  probe: 'Punto de prueba',
  away: 'distancia {0}',
  tolerance: 'Tolerancia',
  within: '{0} tramo con tolerancia {1}|{0} tramos con tolerancia {1}',
  shift: 'Mover',
  turn: 'Girar',
  scale: 'Escalar',
  shear: 'Cizallar',
};
