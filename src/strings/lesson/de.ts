// German, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const de: typeof en = {
  untitled: 'Lektion',
  contents: 'Inhalt',
  exerciseNumber: 'Aufgabe {0}',
  lessonScore: 'Punkte: {0} von {1} ({2} %)',
  eraseWork: 'Meine Arbeit löschen',
  confirmErase: 'Die ganze Arbeit auf dieser Seite löschen?',
  notKept: 'Dieser Browser speichert nichts. Beim Schließen der Seite geht die Arbeit verloren.',
  studentName: 'Name',
};
