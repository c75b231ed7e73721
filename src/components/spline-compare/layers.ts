import { extentOf } from '../../core/box.js';
import { pointAt } from '../../core/curve/bernstein.js';
import { motionOf } from '../../core/curve/derivative.js';
import { flatten } from '../../core/curve/flatten.js';
import { deBoor } from '../../core/spline/b-spline.js';
import type { Span } from '../../core/spline/span.js';
import type { Point } from '../../core/types.js';
import {
  add,
  addScaled,
  clamp,
  cross2,
  length,
  lerp,
  normalize,
  perpendicular,
  subtract,
} from '../../core/vector.js';
import { gridMarks } from '../../render/plane/grid.js';
import {
  arrow,
  curve,
  dot,
  label,
  line,
  lines,
  type Mark,
  type Style,
} from '../../render/plane/marks.js';
import { contains, type Viewport } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import { bSplineOf, parameterOf } from './kinds/b-spline.js';
import type { IsNear, Kind } from './kinds/kind.js';
import { KIND_NAMES, KINDS, type KindName } from './kinds/table.js';
import { changedSpans, continuityAt, durationOf, joinsOf, spansOf } from './measure.js';
import { CROWD, pointName, shownKinds, type SplineScene } from './scene.js';

/** What a drawing depends on. */
export interface Figure {
  scene: SplineScene;
  view: Viewport;
  words: Words;
  isNear: IsNear;
  /** The scene from before the edit that is being shown. */
  ghost?: SplineScene;
  /** The ghost, or else the scene with the selected point moved: what differs from it is lit. */
  other?: SplineScene;
}

type Layer = (figure: Figure) => Mark[];

/** A layer that is drawn once for each kind that shows. */
const perKind =
  (draw: (figure: Figure, spans: Span[], kind: Kind, name: KindName) => Mark[]): Layer =>
  (figure) =>
    KIND_NAMES.filter((name) => shownKinds(figure.scene).includes(name)).flatMap((name) => {
      const spans = spansOf(figure.scene, name);
      return draw(figure, spans, KINDS[name], name);
    });

/** `count` equal steps from 0 to 1, with both ends. */
export const steps = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i / count);

/** C2 as it is set: C². */
export const raisedOrder = (order: string): string =>
  order.replace(/([CG])(\d)/g, (_, letter: string, digit: string) => letter + '⁰¹²'[+digit]);

function stroke(spans: Span[], { pixel }: Viewport, style: Style): Mark {
  if (spans.every((span) => !span.weights && span.curve.length < 5))
    return curve(
      spans.map((span) => span.curve),
      style,
    );
  // A polynomial can swing a million screens away, and needs no pixel accuracy out there.
  const runs = spans.map((span) =>
    flatten(span.curve, Math.max(pixel / 8, extentOf(span.curve) / 2e4), span.weights),
  );
  return lines(runs, { solid: true, ...style });
}

/** Dashes are for telling many kinds apart. Under a curve that may equal it, the natural spline is a band. */
export function styleOf({ kinds }: SplineScene, name: KindName): Style {
  const isBand =
    name === 'natural' && kinds.some((other) => other === 'bezier' || other === 'hermite');
  return {
    ...KINDS[name].style,
    ...(kinds.length < 3 && { dash: undefined }),
    ...(isBand && { width: 9, opacity: 0.5 }),
  };
}

const influence = perKind(({ scene, view, ghost, other }, _, { style: { color } }, name) =>
  other
    ? [
        stroke(changedSpans(scene, other, name), view, {
          color,
          width: name === 'natural' ? 22 : 15,
          opacity: name === 'natural' ? 0.13 : 0.25,
          solid: false,
        }),
        stroke(ghost ? changedSpans(ghost, scene, name) : [], view, {
          color,
          width: 1.5,
          dash: [3, 5],
          solid: false,
        }),
      ]
    : [],
);

const curvature = perKind(({ view: { box, pixel } }, spans, { style: { color } }) => {
  const longest = Math.min(...subtract(box[1], box[0])) / 6;
  const combs = spans
    .filter((span) => span.curve.some((point) => contains(box, point, -longest)))
    .map((span, _, { length: count }) => {
      const motion = motionOf(span.curve, span.weights);
      return steps(Math.ceil(clamp(extentOf(span.curve) / pixel / 7, 1, 2000 / count))).map((t) => {
        const [point, velocity, acceleration] = motion(t);
        const bend = cross2(velocity, acceleration) / length(velocity) ** 3 || 0;
        // The teeth are cut off at one length, so that the comb stays bounded at a cusp.
        return [
          point,
          addScaled(
            point,
            perpendicular(normalize(velocity)),
            -longest * clamp(1.6 * bend * longest, -1, 1),
          ),
        ];
      });
    });
  return [
    lines(combs.flat(), { color, width: 1, opacity: 0.35 }),
    lines(
      combs.map((teeth) => teeth.map((tooth) => tooth[1])),
      { color, width: 1.2, opacity: 0.7, solid: spans.length < CROWD },
    ),
  ];
});

const curves = perKind(({ scene, view, isNear }, spans, kind, name) => [
  ...(kind.marks?.(scene, isNear) ?? []),
  stroke(spans, view, { ...styleOf(scene, name), solid: scene.points.length <= CROWD }),
]);

const velocity = perKind(({ scene }, spans, { style: { color } }) => {
  const moving = spans.filter(durationOf);
  if (!moving.length) return [];
  const { from } = moving[0];
  const total = moving.at(-1)!.to - from;
  const motionAt = (t: number): Point[] => {
    const time = from + t * total;
    const span = moving.find(({ to }) => time < to) ?? moving.at(-1)!;
    const [point, speed] = motionOf(
      span.curve,
      span.weights,
    )((time - span.from) / durationOf(span));
    // A third of the velocity: between cubics, the length of the handle.
    return [point, addScaled(point, speed, total / moving.length / durationOf(span) / 3)];
  };
  const [point, tip] = motionAt(scene.t);
  // Dots at equal times show a jump in speed in a still picture too.
  const times = moving.length > CROWD ? [] : steps(8 * moving.length);
  return [
    ...times.map((t) => dot(motionAt(t)[0], { color, radius: 3.2 })),
    arrow(point, tip, { color: 'ink', width: 2.5 }),
    dot(point, { color: 'ink', radius: 5.5 }),
  ];
});

function levelsAtT(scene: SplineScene): Point[][] {
  if (!shownKinds(scene).includes('b-spline') || !scene.points[1]) return [];
  const spline = bSplineOf(scene);
  return deBoor(spline, parameterOf(spline, scene.t));
}

/** The point that the plot's line at t stands for. */
const basis: Layer = ({ scene }) =>
  (levelsAtT(scene).at(-1) ?? []).map((at) => dot(at, { radius: 5.5 }));

const construction: Layer = ({ scene }) =>
  levelsAtT(scene).flatMap((level, i) => {
    const color = i && level[1] ? [4, 2, 3, 1][(i - 1) % 4] : 'ink';
    return [
      line(level, { color, width: i ? 2 : 1.5, opacity: i ? 1 : 0.6 }),
      ...(i ? level : []).map((at) => dot(at, { color, radius: level[1] ? 4 : 5.5 })),
    ];
  });

const continuity: Layer = (figure) => {
  const written = new Map<string, Mark>();
  return perKind(({ scene, words, isNear }, _, { style: { color } }, name) =>
    joinsOf(scene, name).flatMap((join, i) => {
      if (!isNear(i + 1)) return [];
      const order = continuityAt(join);
      const at = join[1].curve[0];
      // Kinds that agree at a join share one label, which then has no kind's colour.
      const key = order + at.map(Math.fround);
      const shared = written.get(key);
      if (shared) {
        shared.color = 'ink';
        return [];
      }
      const [before, after] = join.map((span) => pointAt(span.curve, 0.5));
      const text = order === 'none' ? words.say('gap') : raisedOrder(order);
      const mark = label(at, text, { color, size: 14, awayFrom: lerp(before, after, 0.5) });
      written.set(key, mark);
      // A B-spline's joins are not at its points, so they need marks of their own.
      return name === 'b-spline' ? [dot(at, { color, shape: 'diamond' }), mark] : mark;
    }),
  )(figure);
};

const labels: Layer = ({ scene: { points, weights }, words, isNear }) =>
  points.flatMap((at, i) =>
    isNear(i)
      ? label(
          at,
          pointName(i) + (weights && weights[i] !== 1 ? ` ×${words.number(weights[i])}` : ''),
          {
            math: true,
            awayFrom: lerp(points.at(i - 1)!, points[(i + 1) % points.length], 0.5),
          },
        )
      : [],
  );

/** From the bottom up. The curves are always on; `polygon` is up to each kind. */
const LAYERS: Record<string, Layer> = {
  grid: ({ view, scene }) => gridMarks(view, scene.snap),
  influence,
  curvature,
  curves,
  basis,
  construction,
  velocity,
  continuity,
  labels,
};

export const figureMarks: Layer = (figure) =>
  Object.entries(LAYERS).flatMap(([name, layer]) =>
    layer === curves || figure.scene.show.includes(name) ? layer(figure) : [],
  );

/** In pixels, for figures that have no toolbar to serve as their legend. */
export function legendMarks(scene: SplineScene, { rect }: Viewport, words: Words): Mark[] {
  let at = [16, 12];
  return shownKinds(scene).flatMap((name) => {
    const text = words.name(name);
    const width = 46 + 7 * text.length;
    if (at[0] + width > rect[1][0]) at = [16, at[1] + 18];
    const start = at;
    at = add(at, [width, 0]);
    return [
      line([start, add(start, [24, 0])], styleOf(scene, name)),
      label(start, text, { color: 'muted', align: 'start', offset: [32, 0] }),
    ];
  });
}
