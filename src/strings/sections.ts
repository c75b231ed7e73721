// Each section of the table in every shipped language. A script carries only those that it imports.
// In a string, `{0}` stands for a value. Of `one|many`, the first value picks a side.
export { shared } from './shared/index.js';
export { curve } from './curve/index.js';
export { spline } from './spline/index.js';
export { fit } from './fit/index.js';
export { space } from './space/index.js';
export { surface } from './surface/index.js';
export { patches } from './patches/index.js';
export { subdivision } from './subdivision/index.js';
export { exercise } from './exercise/index.js';
export { lesson } from './lesson/index.js';
export { motion } from './motion/index.js';
export { lms } from './lms/index.js';
export { further } from './further/index.js';
