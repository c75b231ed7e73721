// Spanish, model-translated: no native speaker has checked it.
import type { en } from './en.js';

export const es: typeof en = {
  untitled: 'Lección',
  contents: 'Contenido',
  exerciseNumber: 'Ejercicio {0}',
  lessonScore: 'Puntuación: {0} de {1} ({2} %)',
  eraseWork: 'Borrar mi trabajo',
  confirmErase: '¿Borrar todo el trabajo de esta página?',
  notKept: 'Este navegador no guarda el trabajo. Se perderá al cerrar la página.',
  studentName: 'Nombre',
};
