export type { BezierEventMap } from '../events.js';
