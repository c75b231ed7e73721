import { watchPlaceholders } from '../embed/upgrade.js';

export type { BezierEventMap } from '../components/events.js';
export type { SceneState } from '../scenes/state.js';
export { marks, registerLayer, type Layer } from '../scenes/registry.js';
export { registerLanguage } from '../strings/languages.js';
export type { Translation } from '../strings/table.js';

watchPlaceholders();
