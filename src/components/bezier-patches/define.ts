import { define } from '../shared/define.js';
import { BezierPatches } from './element.js';

define('bezier-patches', BezierPatches);

export { BezierPatches };

declare global {
  interface HTMLElementTagNameMap {
    'bezier-patches': BezierPatches;
  }
}
