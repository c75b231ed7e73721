import { section } from './section.js';

export const lesson = /* @__PURE__ */ section({
  untitled: ['Lesson', 'Lektion', 'Μάθημα', 'Lección'],
  contents: ['Contents', 'Inhalt', 'Περιεχόμενα', 'Contenido'],
  exerciseNumber: ['Exercise {0}', 'Aufgabe {0}', 'Άσκηση {0}', 'Ejercicio {0}'],
  lessonScore: [
    'Score: {0} of {1} ({2}%)',
    'Punkte: {0} von {1} ({2} %)',
    'Βαθμός: {0} από {1} ({2}%)',
    'Puntuación: {0} de {1} ({2} %)',
  ],
  eraseWork: [
    'Erase my work',
    'Meine Arbeit löschen',
    'Διαγραφή της εργασίας μου',
    'Borrar mi trabajo',
  ],
  confirmErase: [
    'Erase all your work on this page?',
    'Die ganze Arbeit auf dieser Seite löschen?',
    'Να διαγραφεί όλη η εργασία σας σε αυτή τη σελίδα;',
    '¿Borrar todo el trabajo de esta página?',
  ],
  notKept: [
    'This browser keeps no work. It will be gone when you close the page.',
    'Dieser Browser speichert nichts. Beim Schließen der Seite geht die Arbeit verloren.',
    'Αυτό το πρόγραμμα περιήγησης δεν αποθηκεύει την εργασία. Θα χαθεί όταν κλείσετε τη σελίδα.',
    'Este navegador no guarda el trabajo. Se perderá al cerrar la página.',
  ],
  studentName: ['Name', 'Name', 'Ονοματεπώνυμο', 'Nombre'],
});
