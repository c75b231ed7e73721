import { define } from '../shared/define.js';
import { SplineCompare } from './element.js';

define('spline-compare', SplineCompare);

export { SplineCompare };

declare global {
  interface HTMLElementTagNameMap {
    'spline-compare': SplineCompare;
  }
}
