export { decodeText } from './decode.js';
export { parsePatches } from './patches.js';
export { parsePoints } from './points.js';
export { meshToObj, netsToObj } from './write-obj.js';
export { toPathData } from './write-path.js';
