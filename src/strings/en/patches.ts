export const patches = {};
