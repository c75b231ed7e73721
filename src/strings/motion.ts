import { section } from './section.js';

export const motion = /* @__PURE__ */ section({
  graphs: ['Graphs', 'Graphen', 'Γραφήματα', 'Gráficas'],
  length: ['Length', 'Länge', 'Μήκος', 'Longitud'],
  lengthIs: ['length {0}', 'Länge {0}', 'μήκος {0}', 'longitud {0}'],
  chordIs: ['chord {0}', 'Sehne {0}', 'χορδή {0}', 'cuerda {0}'],
  polygonIs: ['polygon {0}', 'Polygon {0}', 'πολύγωνο {0}', 'polígono {0}'],
  spacing: ['Spacing', 'Abstände', 'Αποστάσεις', 'Espaciado'],
  equalTime: ['equal times', 'gleiche Zeiten', 'ίσοι χρόνοι', 'tiempos iguales'],
  equalLength: ['equal lengths', 'gleiche Längen', 'ίσα μήκη', 'longitudes iguales'],
  'constant-speed': ['Constant speed', 'Konstantes Tempo', 'Σταθερή ταχύτητα', 'Rapidez constante'],
});
