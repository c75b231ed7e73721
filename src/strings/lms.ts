import { section } from './section.js';

export const lms = /* @__PURE__ */ section({
  notSent: [
    'Your latest work has not reached the course. Keep this page open: it will try again.',
    'Deine letzte Arbeit hat den Kurs nicht erreicht. Lass diese Seite offen: Sie versucht es erneut.',
    'Η τελευταία εργασία σας δεν έφτασε στο μάθημα. Κρατήστε τη σελίδα ανοιχτή: θα ξαναδοκιμάσει.',
    'Tu último trabajo no ha llegado al curso. Deja esta página abierta: lo intentará de nuevo.',
  ],
  notCounted: [
    'This visit is for review or practice. It does not change your mark.',
    'Dieser Besuch dient der Ansicht oder Übung. Er ändert deine Bewertung nicht.',
    'Αυτή η επίσκεψη είναι για ανασκόπηση ή εξάσκηση. Δεν αλλάζει τον βαθμό σας.',
    'Esta visita es de repaso o de práctica. No cambia tu nota.',
  ],
  figuresNotSaved: [
    'The course keeps your marks, but has no room for all your changes to figures.',
    'Der Kurs speichert deine Bewertung, hat aber nicht für alle Änderungen an Abbildungen Platz.',
    'Το μάθημα κρατά τους βαθμούς σας, αλλά δεν χωρά όλες τις αλλαγές σας στα σχήματα.',
    'El curso guarda tus notas, pero no tiene sitio para todos tus cambios en las figuras.',
  ],
  writeDecimals: [
    'Write decimals, not fractions, with a point and at least {0} place, as in {1}.|Write decimals, not fractions, with a point and at least {0} places, as in {1}.',
    'Schreibe Dezimalzahlen, keine Brüche, mit Punkt und mindestens {0} Nachkommastelle, etwa {1}.|Schreibe Dezimalzahlen, keine Brüche, mit Punkt und mindestens {0} Nachkommastellen, etwa {1}.',
    'Γράψτε δεκαδικούς, όχι κλάσματα, με τελεία και τουλάχιστον {0} δεκαδικό ψηφίο, όπως {1}.|Γράψτε δεκαδικούς, όχι κλάσματα, με τελεία και τουλάχιστον {0} δεκαδικά ψηφία, όπως {1}.',
    'Escribe decimales, no fracciones, con punto y al menos {0} cifra decimal, como {1}.|Escribe decimales, no fracciones, con punto y al menos {0} cifras decimales, como {1}.',
  ],
  dragOrType: [
    'Drag the points, or type their coordinates.',
    'Ziehe die Punkte oder gib ihre Koordinaten ein.',
    'Σύρετε τα σημεία ή πληκτρολογήστε τις συντεταγμένες τους.',
    'Arrastra los puntos o escribe sus coordenadas.',
  ],
});
