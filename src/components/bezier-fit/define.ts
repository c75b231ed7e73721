import { define } from '../shared/define.js';
import { BezierFit } from './element.js';

define('bezier-fit', BezierFit);

export { BezierFit };

declare global {
  interface HTMLElementTagNameMap {
    'bezier-fit': BezierFit;
  }
}
