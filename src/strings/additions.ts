import { section } from './section.js';

export const additions = /* @__PURE__ */ section({
  pointMark: ['Point', 'Punkt', 'Σημείο', 'Punto'],
  lineMark: ['Line', 'Linie', 'Γραμμή', 'Línea'],
  arrowMark: ['Arrow', 'Pfeil', 'Βέλος', 'Flecha'],
  circleMark: ['Circle', 'Kreis', 'Κύκλος', 'Circunferencia'],
  curveMark: ['Curve', 'Kurve', 'Καμπύλη', 'Curva'],
  labelMark: ['Text', 'Text', 'Κείμενο', 'Texto'],
  noPicture: [
    'The picture could not be loaded.',
    'Das Bild konnte nicht geladen werden.',
    'Η εικόνα δεν φορτώθηκε.',
    'No se pudo cargar la imagen.',
  ],
  pictureLeftOut: [
    'The picture is left out: its server does not allow copies (CORS).',
    'Das Bild fehlt: Sein Server erlaubt keine Kopien (CORS).',
    'Η εικόνα λείπει: ο διακομιστής της δεν επιτρέπει αντίγραφα (CORS).',
    'Falta la imagen: su servidor no permite copias (CORS).',
  ],
});
