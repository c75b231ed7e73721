// The script of a package's page. It runs after the one that defines the figures.
import { TAGS } from '../../tags.js';
import type { Figure } from './figure.js';
import { connectToLms } from './session.js';

const figures = [...document.querySelectorAll<Figure>(TAGS.join())];
const passMark = parseFloat(document.currentScript!.dataset.passMark!);

// Where the figures cannot run, the student has done nothing to report.
if (figures.every((figure) => figure.matches(':defined'))) {
  connectToLms(figures, document.querySelector('.lesson-notice')!, passMark);
}
