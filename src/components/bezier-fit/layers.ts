import { pointAt } from '../../core/curve/bernstein.js';
import { lerp } from '../../core/vector.js';
import { gridMarks } from '../../render/plane/grid.js';
import {
  curve,
  dot,
  label,
  line,
  lines,
  subscripted,
  type Mark,
} from '../../render/plane/marks.js';
import type { Viewport } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import { MET_AT, MOST_PIECES } from './handles.js';
import type { FitScene } from './model.js';
import {
  errorOf,
  inkOf,
  lengthText,
  metPoints,
  piecesOf,
  sizeOf,
  stepOf,
  toleranceOf,
} from './result.js';

type Layer = (scene: FitScene, view: Viewport, words: Words) => Mark[] | false;

/** About so many pixels lie between two drawn residuals, at least. */
const RESIDUAL_GAP = 10;

const band: Layer = (scene, view) =>
  scene.method === 'piecewise' &&
  toleranceOf(scene) > 0 && [
    line(inkOf(scene, view.pixel), {
      color: 'accent',
      opacity: 0.14,
      width: Math.min(4000, (2 * toleranceOf(scene)) / view.pixel),
    }),
  ];

const polygon: Layer = (scene) =>
  piecesOf(scene).length <= MOST_PIECES && [
    scene.method === 'piecewise'
      ? lines(
          piecesOf(scene).flatMap((piece) => [piece.slice(0, 2), piece.slice(-2)]),
          { color: 'muted', width: 1, opacity: 0.7, solid: true },
        )
      : lines(piecesOf(scene), { color: 'muted', dash: [6, 6], opacity: 0.8, solid: true }),
  ];

/** From each sample to the point of the curve at its parameter. */
const residuals: Layer = (scene, view) => {
  if (scene.method !== 'least-squares') return false;
  const { samples, parameters } = stepOf(scene);
  const stride = Math.ceil((samples.length * RESIDUAL_GAP * view.pixel) / (1.5 * sizeOf(scene)));
  const runs = samples.flatMap((at, i) =>
    i % stride ? [] : [[at, pointAt(piecesOf(scene)[0], parameters[i])]],
  );
  return [lines(runs, { color: 4 }), ...runs.map(([at]) => dot(at, { color: 4, radius: 2.2 }))];
};

const error: Layer = (scene, _, words) => {
  const { distance, onStroke, onCurve } = errorOf(scene);
  return [
    dot(lerp(onStroke, onCurve, 0.5), { color: 'warn', radius: 11, opacity: 0.18 }),
    line([onStroke, onCurve], { color: 'warn', width: 2.5, solid: true }),
    ...[onStroke, onCurve].map((at) => dot(at, { color: 'warn', radius: 3 })),
    label(onStroke, lengthText(scene, words, distance), {
      color: 'warn',
      size: 13,
      awayFrom: onCurve,
    }),
  ];
};

const labels: Layer = (scene, view) => {
  const awayFrom = lerp(...view.box, 0.5);
  const met = scene.method === 'four-point' ? metPoints(scene).slice(1, 3) : [];
  return (
    scene.method !== 'piecewise' && [
      ...piecesOf(scene)[0].map((at, i) =>
        label(at, subscripted('P', i), { math: true, awayFrom }),
      ),
      ...met.map((at, i) => label(at, `t = ${MET_AT[i + 1]}`, { size: 13, awayFrom })),
    ]
  );
};

const stroke: Layer = (scene, view) => [
  line(
    inkOf(scene, view.pixel),
    scene.method === 'piecewise'
      ? { color: 'ink', opacity: 0.55, solid: true }
      : { color: 'muted', width: 6, opacity: 0.35, solid: true },
  ),
];

const result: Layer = (scene) => [curve(piecesOf(scene), { width: 3 })];

/** From the bottom up. The stroke and the result always show. */
const LAYERS = { band, polygon, stroke, residuals, result, error, labels };

/** `inkOnly` draws the bare stroke: while it is being drawn, or is too short to fit. */
export function marksOf(scene: FitScene, view: Viewport, words: Words, inkOnly: boolean): Mark[] {
  const on = [...scene.show, 'stroke', 'result'];
  return [
    ...(on.includes('grid') ? gridMarks(view, scene.snap) : []),
    ...(inkOnly
      ? [line(inkOf(scene, view.pixel), { color: 'ink', width: 2.5 })]
      : Object.entries(LAYERS).flatMap(
          ([name, layer]) => (on.includes(name) && layer(scene, view, words)) || [],
        )),
  ];
}
