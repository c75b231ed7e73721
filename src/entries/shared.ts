import { watchPlaceholders } from '../embed/upgrade.js';

export type { BezierEventMap } from '../components/shared/events.js';
export type { SceneState } from '../components/shared/scene/state.js';
export { registerLanguage } from '../strings/languages.js';
export type { Translation } from '../strings/table.js';

watchPlaceholders();
