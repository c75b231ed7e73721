import { define } from '../shared/define.js';
import { BezierCurve } from './element.js';

define('bezier-curve', BezierCurve);

export { BezierCurve };

declare global {
  interface HTMLElementTagNameMap {
    'bezier-curve': BezierCurve;
  }
}
