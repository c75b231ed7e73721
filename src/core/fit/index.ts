export { fitFourPoints } from './four-points.js';
export { fitLeastSquares } from './least-squares.js';
export { fitStroke } from './piecewise.js';
