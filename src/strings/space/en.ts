export const en = {
  density: 'Density',
  dragMode: 'How a point is dragged',
  dragFree: 'Drag: free',
  dragAlong: 'Drag: {0}',
  upAxis: 'Up axis',
  upIs: '{0} is up',
  moveInDepth: 'Move the point away or nearer',
  orbit: 'With the figure focused: turn it (Shift: slide)',
  viewIs: 'Azimuth {0}°, elevation {1}°, zoom {2}',
  exactOBJ: 'Bézier OBJ',
};
