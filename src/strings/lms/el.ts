// Greek, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const el: typeof en = {
  notSent:
    'Η τελευταία εργασία σας δεν έφτασε στο μάθημα. Κρατήστε τη σελίδα ανοιχτή: θα ξαναδοκιμάσει.',
  notCounted: 'Αυτή η επίσκεψη είναι για ανασκόπηση ή εξάσκηση. Δεν αλλάζει τον βαθμό σας.',
  figuresNotSaved:
    'Το μάθημα κρατά τους βαθμούς σας, αλλά δεν χωρά όλες τις αλλαγές σας στα σχήματα.',
};
