import type { SceneState } from '../scenes/state.js';

export interface BezierEventMap {
  'bezier-input': CustomEvent<{ state: SceneState }>;
  'bezier-change': CustomEvent<{ state: SceneState }>;
  'bezier-view': CustomEvent<{ state: SceneState }>;
  'bezier-load': CustomEvent<{ src: string }>;
  'bezier-error': CustomEvent<{ message: string }>;
  'bezier-notice': CustomEvent<{ message: string }>;
}

declare global {
  // The events bubble, so any element, the document and the window can listen for them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends BezierEventMap {}
}
