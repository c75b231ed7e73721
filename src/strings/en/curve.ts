export const curve = {
  name: 'Bézier curve',
  hint: 'Click to add a point',
  degreeIs: 'degree {0}',
  degree: 'Degree',
  elevate: 'Raise the degree',
  reduce: 'Lower the degree',
  description: 'A Bézier curve of degree {0} with control points {1}.',
  polygon: 'Polygon',
  construction: 'Construction',
};
