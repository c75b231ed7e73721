export const spline = {};
