import { section } from './section.js';

export const space = /* @__PURE__ */ section({
  density: ['Density', 'Dichte', 'Πυκνότητα', 'Densidad'],
  dragMode: [
    'How a point is dragged',
    'Wie ein Punkt gezogen wird',
    'Πώς σύρεται ένα σημείο',
    'Cómo se arrastra un punto',
  ],
  dragFree: ['Drag: free', 'Ziehen: frei', 'Σύρσιμο: ελεύθερο', 'Arrastre: libre'],
  dragAlong: ['Drag: {0}', 'Ziehen: {0}', 'Σύρσιμο: {0}', 'Arrastre: {0}'],
  upAxis: ['Up axis', 'Senkrechte Achse', 'Κατακόρυφος άξονας', 'Eje vertical'],
  upIs: ['{0} is up', '{0} nach oben', '{0} προς τα πάνω', '{0} hacia arriba'],
  moveInDepth: [
    'Move the point away or nearer',
    'Punkt nach hinten oder vorn bewegen',
    'Μετακίνηση σημείου πιο μακριά ή πιο κοντά',
    'Alejar o acercar el punto',
  ],
  orbit: [
    'With the figure focused: turn it (Shift: slide)',
    'Mit dem Fokus auf der Figur: drehen (Shift: verschieben)',
    'Με την εστίαση στο σχήμα: περιστροφή (Shift: μετατόπιση)',
    'Con el foco en la figura: girarla (Mayús: desplazarla)',
  ],
  viewIs: [
    'Azimuth {0}°, elevation {1}°, zoom {2}',
    'Azimut {0}°, Höhe {1}°, Zoom {2}',
    'Αζιμούθιο {0}°, ύψος {1}°, μεγέθυνση {2}',
    'Acimut {0}°, elevación {1}°, zoom {2}',
  ],
  exactOBJ: ['Bézier OBJ', 'Bézier-OBJ', 'Bézier OBJ', 'OBJ de Bézier'],
});
