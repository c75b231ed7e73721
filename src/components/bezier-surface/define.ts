import { define } from '../shared/define.js';
import { BezierSurface } from './element.js';

define('bezier-surface', BezierSurface);

export { BezierSurface };

declare global {
  interface HTMLElementTagNameMap {
    'bezier-surface': BezierSurface;
  }
}
