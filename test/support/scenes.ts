// The five scene elements, each with two texts that it reads, for tests that hold for all of them.
const grid = (height) => [0, 1, 2, 3].flatMap((y) => [0, 1, 2, 3].map((x) => [x, y, height(x, y)]));

const sample = (points) => ({ points, text: points.join('\n') });

const plane = (tag) => ({
  tag,
  isPlane: true,
  first: sample([0, 2, 3, 1].map((y, i) => [2 * i, y])),
  second: sample([300, 0, 200, 100, 400].map((y, i) => [200 * i, y])),
});

const space = (tag) => ({
  tag,
  isPlane: false,
  first: sample(grid((x, y) => (x % 3 && y % 3 ? 1 : 0))),
  second: sample(grid((x, y) => (x - y) ** 2 / 4).map((at) => at.map((value) => 100 * value))),
});

export const SCENES = [
  ...['bezier-curve', 'spline-compare', 'bezier-fit'].map(plane),
  ...['bezier-surface', 'bezier-patches'].map(space),
];

const pyramid = (size) => {
  const corners = [
    [0, 0, 2],
    [-1, -1, 0],
    [1, -1, 0],
    [1, 1, 0],
    [-1, 1, 0],
  ];
  const points = corners.map((corner) => corner.map((value) => size * value));
  const faces = ['1 2 3', '1 3 4', '1 4 5', '1 5 2', '5 4 3 2'];
  const lines = [...points.map((at) => `v ${at.join(' ')}`), ...faces.map((face) => `f ${face}`)];
  return { points, text: lines.join('\n') };
};

/** It reads a mesh where the five read points, and came after the first stored work. */
export const SUBDIVISION = {
  tag: 'subdivision-surface',
  isMesh: true,
  isPlane: false,
  first: pyramid(1),
  second: pyramid(100),
};

/** One of each tag, with the same attributes. */
export const fiveTags = (attributes = '') =>
  SCENES.map(({ tag }) => `<${tag} ${attributes}></${tag}>`).join('');
