// The script of a package's page. It runs after the one that defines the figure.
import { connectToLms, type Figure } from './session.js';

const [figure, notice] = document.querySelector('main')!.children;
connectToLms(figure as Figure, notice);
