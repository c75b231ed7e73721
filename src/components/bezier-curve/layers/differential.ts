// Layers about direction and bending.
import { cusps, inflections } from '../../../core/curve/curvature.js';
import { tangent as tangentAt } from '../../../core/curve/derivative.js';
import type { Point } from '../../../core/types.js';
import { addScaled, clamp, distance, normalize, perpendicular } from '../../../core/vector.js';
import { arrow, dot, label, line, lines, type Mark } from '../../../render/plane/marks.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import { derived } from '../derived.js';
import { bending, pointOf, type Layer } from '../figure.js';
import { stepped } from '../gaps.js';

/** A length in the scene that suits arrows and teeth at any size of stage. */
const reachOf = ({ box: [low, high] }: Viewport): number =>
  Math.min(high[0] - low[0], high[1] - low[1]) / 5;

/** The name keeps its place beside the tip: one that looked for a free place would jump as t runs. */
function namedArrow(
  { box: [low, high], pixel }: Viewport,
  from: Point,
  along: Point,
  size: number,
  name: string,
  color: number,
): Mark[] {
  const to = addScaled(from, along, size);
  const room = (10 + 3 * name.length) * pixel;
  const beside = addScaled(to, perpendicular(normalize(along)), room).map((value, axis) =>
    clamp(value, low[axis] + room, high[axis] - room),
  );
  return [
    arrow(from, to, { color, width: 2.5 }),
    label(beside, distance(from, to) > room ? name : '', { color, math: true, offset: [0, 0] }),
  ];
}

export const tangent: Layer = (figure) => {
  const at = pointOf(figure);
  const along = tangentAt(figure.points, figure.t, figure.weights ?? undefined);
  const reach = reachOf(figure.viewport);
  return [
    line(
      [-20, 20].map((far) => addScaled(at, along, far * reach)),
      { color: 4, width: 1, opacity: 0.6 },
    ),
    ...namedArrow(figure.viewport, at, along, reach, 'T', 4),
    ...namedArrow(figure.viewport, at, perpendicular(along), reach, 'N', 5),
  ];
};

/** The velocity, shortened by the degree so that it is as long as a leg of the polygon. */
export const velocity: Layer = (figure) => {
  const [at, along] = derived(figure, bending)(figure.t);
  const degree = figure.points.length - 1;
  return namedArrow(figure.viewport, at, along, 1 / degree, degree > 1 ? `B′/${degree}` : 'B′', 5);
};

/** The inflections and cusps, each with its name in the string table. */
export const featuresOf = (
  points: Point[],
  weights?: number[],
): [name: 'inflection' | 'cusp', t: number][] => [
  ...inflections(points, weights).map((t): ['inflection', number] => ['inflection', t]),
  ...cusps(points, weights).map((t): ['cusp', number] => ['cusp', t]),
];

/**
 * Short teeth are in proportion to the curvature, and long ones level off, so that they stay bounded
 * at a cusp. A hard cap would put corners in the outline, which read as faults of the curve.
 */
const combOf = (points: Point[], weights: number[] | undefined, reach: number): Point[][] =>
  stepped(60 + 4 * Math.min(points.length, 50), bending(points, weights))
    .filter(([, , bend]) => bend !== undefined)
    .map(([at, along, bend]) => [
      at,
      addScaled(at, perpendicular(normalize(along)), -reach * Math.tanh(bend! * reach)),
    ]);

export const curvature: Layer = (figure) => {
  const reach = reachOf(figure.viewport);
  const teeth = derived(figure, combOf, 0.8 * reach);
  const bendAt = derived(figure, bending);
  const features = derived(figure, featuresOf);
  return [
    lines(teeth, { color: 3, width: 1, opacity: 0.5 }),
    line(
      teeth.map((tooth) => tooth[1]),
      { color: 3, width: 1.2, solid: true },
    ),
    ...osculating(...bendAt(figure.t), reach),
    ...features.flatMap(([name, t]) => {
      const [at] = bendAt(t);
      return [
        dot(at, {
          color: name === 'cusp' ? 'warn' : 'ink',
          radius: 7,
          shape: 'diamond',
          hollow: true,
          solid: true,
        }),
        label(at, features.length > 4 ? '' : figure.words.say(name), { size: 13 }),
      ];
    }),
  ];
};

function osculating(at: Point, along: Point, bend: number | undefined, reach: number): Mark[] {
  if (!bend || Math.abs(bend * reach) < 1e-6) return [];
  const forward = normalize(along);
  const inward = perpendicular(forward);
  const centre = addScaled(at, inward, 1 / bend);
  // Of a very large circle, only the arc that can be on the stage.
  const sweep = Math.min(Math.PI, Math.abs(bend) * reach * 20);
  const arc = stepped(128, (share) => {
    const angle = sweep * (2 * share - 1);
    return addScaled(
      addScaled(centre, inward, -Math.cos(angle) / bend),
      forward,
      Math.sin(angle) / bend,
    );
  });
  return [
    line(arc, { color: 4 }),
    line([at, centre], { color: 4, dash: [2, 4] }),
    dot(centre, { color: 4, radius: 3 }),
  ];
}
