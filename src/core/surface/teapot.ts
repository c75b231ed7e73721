import type { Net, Point } from '../types.js';

// Martin Newell's teapot of 1975, with the base that was added later. z is up.

/** Radius and height of the control points of the profiles that are turned about the axis. */
// prettier-ignore
const BODY = [
  [1.4, 2.4], [1.3375, 2.53125], [1.4375, 2.53125], [1.5, 2.4], [1.75, 1.875], [2, 1.35],
  [2, 0.9], [2, 0.45], [1.5, 0.225], [1.5, 0.15],
];
// prettier-ignore
const LID = [[0, 3.15], [0.8, 3.15], [0, 2.85], [0.2, 2.7], [0.4, 2.55], [1.3, 2.55], [1.3, 2.4]];
// prettier-ignore
const BASE = [[0, 0], [1.425, 0], [1.5, 0.075], [1.5, 0.15]];

/** Cross-sections of the tubes: x and z on one side, x and z on the other, and the reach in y. */
// prettier-ignore
const HANDLE = [
  [-1.6, 2.025, -1.5, 2.25, 0.3], [-2.3, 2.025, -2.5, 2.25, 0.3], [-2.7, 2.025, -3, 2.25, 0.3],
  [-2.7, 1.8, -3, 1.8, 0.3], [-2.7, 1.575, -3, 1.35, 0.3], [-2.5, 1.125, -2.65, 0.9375, 0.3],
  [-2, 0.9, -1.9, 0.6, 0.3],
];
// prettier-ignore
const SPOUT = [
  [1.7, 1.425, 1.7, 0.6, 0.66], [2.6, 1.425, 3.1, 0.825, 0.66], [2.3, 2.1, 2.4, 2.025, 0.25],
  [2.7, 2.4, 3.3, 2.4, 0.25], [2.8, 2.475, 3.525, 2.49375, 0.25], [2.9, 2.475, 3.45, 2.5125, 0.15],
  [2.8, 2.4, 3.2, 2.4, 0.15],
];

/** One quarter of a ring, `turn` quarters round from the x axis, in the direction `sense`. */
function quarter([radius, z]: number[], turn: number, sense: number): Point[] {
  // The knob's ring is the one whose handles are not 0.56 of the radius.
  const handle = radius === 0.8 ? 0.45 : Math.round(radius * 560) / 1000;
  return [
    [radius, 0],
    [radius, handle],
    [handle, radius],
    [0, radius],
  ].map(([x, y]) => {
    for (let i = 0; i < turn; i++) [x, y] = [-y, x];
    return [x + 0, y * sense + 0, z];
  });
}

function half([x0, z0, x1, z1, reach]: number[], back: number): Point[] {
  const y = back ? reach : -reach;
  const row = [
    [x0, 0, z0],
    [x0, y, z0],
    [x1, y, z1],
    [x1, 0, z1],
  ];
  return back ? row.reverse() : row;
}

/** Bands of four rows each, every band cut into `count` patches. */
function sweep(
  sections: number[][],
  count: number,
  rowOf: (section: number[], part: number) => Point[],
): Net[] {
  const nets: Net[] = [];
  for (let first = 0; first < sections.length - 1; first += 3) {
    for (let part = 0; part < count; part++) {
      nets.push(sections.slice(first, first + 4).map((section) => rowOf(section, part)));
    }
  }
  return nets;
}

const turned = (profile: number[][], sense: number): Net[] =>
  sweep(profile, 4, (ring, turn) => quarter(ring, turn, sense));

/** The Utah teapot's 32 patches in their usual order: rim, body, handle, spout, lid, base. */
export const teapot = (): Net[] => [
  ...turned(BODY, -1),
  ...sweep(HANDLE, 2, half),
  ...sweep(SPOUT, 2, half),
  ...turned(LID, -1),
  ...turned(BASE, 1),
];
