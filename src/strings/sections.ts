// Each section of the table in every shipped language. A script carries only those that it imports.
export { shared } from './shared.js';
export { curve } from './curve.js';
export { spline } from './spline.js';
export { fit } from './fit.js';
export { space } from './space.js';
export { surface } from './surface.js';
export { patches } from './patches.js';
export { subdivision } from './subdivision.js';
export { exercise } from './exercise.js';
export { lesson } from './lesson.js';
export { motion } from './motion.js';
export { lms } from './lms.js';
export { further } from './further.js';
export { additions } from './additions.js';
