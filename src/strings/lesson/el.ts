// Greek, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const el: typeof en = {
  untitled: 'Μάθημα',
  contents: 'Περιεχόμενα',
  exerciseNumber: 'Άσκηση {0}',
  lessonScore: 'Βαθμός: {0} από {1} ({2}%)',
  eraseWork: 'Διαγραφή της εργασίας μου',
  confirmErase: 'Να διαγραφεί όλη η εργασία σας σε αυτή τη σελίδα;',
  notKept:
    'Αυτό το πρόγραμμα περιήγησης δεν αποθηκεύει την εργασία. Θα χαθεί όταν κλείσετε τη σελίδα.',
  studentName: 'Ονοματεπώνυμο',
};
