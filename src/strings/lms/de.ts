// German, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const de: typeof en = {
  notSent:
    'Deine letzte Arbeit hat den Kurs nicht erreicht. Lass diese Seite offen: Sie versucht es erneut.',
  notCounted: 'Dieser Besuch dient der Ansicht oder Übung. Er ändert deine Bewertung nicht.',
  figuresNotSaved:
    'Der Kurs speichert deine Bewertung, hat aber nicht für alle Änderungen an Abbildungen Platz.',
  writeDecimals:
    'Schreibe Dezimalzahlen, keine Brüche, mit Punkt und mindestens {0} Nachkommastelle, etwa {1}.|Schreibe Dezimalzahlen, keine Brüche, mit Punkt und mindestens {0} Nachkommastellen, etwa {1}.',
  dragOrType: 'Ziehe die Punkte oder gib ihre Koordinaten ein.',
};
