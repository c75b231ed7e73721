// Spanish, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const es: typeof en = {
  notSent:
    'Tu último trabajo no ha llegado al curso. Deja esta página abierta: lo intentará de nuevo.',
  notCounted: 'Esta visita es de repaso o de práctica. No cambia tu nota.',
  figuresNotSaved:
    'El curso guarda tus notas, pero no tiene sitio para todos tus cambios en las figuras.',
  writeDecimals:
    'Escribe decimales, no fracciones, con punto y al menos {0} cifra decimal, como {1}.|Escribe decimales, no fracciones, con punto y al menos {0} cifras decimales, como {1}.',
  dragOrType: 'Arrastra los puntos o escribe sus coordenadas.',
};
