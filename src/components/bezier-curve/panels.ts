import { boxOf } from '../../core/box.js';
import { bernstein } from '../../core/curve/bernstein.js';
import { derivative } from '../../core/curve/derivative.js';
import { gridFor } from '../../core/curve/search.js';
import type { Point } from '../../core/types.js';
import { gridMarks } from '../../render/plane/grid.js';
import { arrow, dot, label, line, subscripted, type Mark } from '../../render/plane/marks.js';
import type { Panel } from '../../render/plane/panels.js';
import type { Words } from '../../strings/words.js';
import { derived } from './derived.js';
import { bending, thinned } from './figure.js';
import type { CurveScene } from './model.js';

const MOST_GRAPHS = 21;
/** The width of a written value, in pixels. */
const VALUE_WIDTH = 30;

function graphsOf(points: Point[], weights?: number[]): [index: number, graph: Point[]][] {
  const grid = gridFor(points.length);
  const values = grid.map((t) => bernstein(points.length - 1, t, weights));
  return thinned(points.length, MOST_GRAPHS).map((i) => [i, grid.map((t, k) => [t, values[k][i]])]);
}

const basis = (scene: CurveScene, words: Words): Panel => ({
  name: 'basis',
  title: words.say('basisTitle'),
  box: [
    [0, 0],
    [1, 1],
  ],
  stretch: true,
  margin: [28, 42, 22, 46],
  marks({ pixel }): Mark[] {
    const { points, weights, t } = scene;
    const count = points.length;
    const shares = bernstein(count - 1, t, weights ?? undefined);
    const graphs = derived(scene, graphsOf);
    const hasRoom = count * VALUE_WIDTH * pixel < 1.05;
    const tick = (at: Point, text: string, offset: Point): Mark =>
      label(at, text, { color: 'muted', offset });
    return [
      line(
        [
          [0, 1],
          [0, 0],
          [1, 0],
        ],
        { color: 'muted', width: 1, opacity: 0.5 },
      ),
      tick([0, 1], '1', [-12, 0]),
      ...graphs.map(([color, graph]) => line(graph, { color, width: hasRoom ? 2.2 : 1.4 })),
      line(
        [
          [t, 0],
          [t, 1],
        ],
        { width: 1, dash: [3, 4] },
      ),
      ...graphs.map(([color]) => dot([t, shares[color]], { color, radius: hasRoom ? 4.5 : 2.5 })),
      ...(hasRoom
        ? shares.flatMap((share, color) => {
            const at = [color / (count - 1), 0];
            return [
              label(at, subscripted('P', color), { color, math: true, size: 14, offset: [0, 15] }),
              label(at, words.number(share, 2), { offset: [0, 33] }),
            ];
          })
        : [tick([0, 0], '0', [0, 14]), tick([1, 0], '1', [0, 14])]),
    ];
  },
});

/** The curve of velocities, and its control polygon if it is a Bézier curve itself. */
function velocitiesOf(points: Point[], weights?: number[]): [curve: Point[], polygon: Point[]] {
  const bendAt = bending(points, weights);
  return [
    gridFor(points.length + 12).map((t) => bendAt(t)[1]),
    weights || points.length > 12 ? [] : derivative(points),
  ];
}

function hodograph(scene: CurveScene, words: Words): Panel {
  const [path, polygon] = derived(scene, velocitiesOf);
  const origin = [0, 0];
  return {
    name: 'hodograph',
    title: `${words.say('hodograph')} B′(t)`,
    box: boxOf([origin, ...path, ...polygon]),
    margin: [24, 42, 24, 18],
    marks: (view) => [
      gridMarks(view, 0)[1],
      line(polygon, { color: 'muted', width: 1, dash: [4, 4] }),
      line(path, { color: 'accent', width: 2.5 }),
      ...polygon.map((at) => dot(at, { color: 'muted', radius: 3 })),
      arrow(origin, derived(scene, bending)(scene.t)[1], { color: 5, width: 2.5 }),
      dot(origin, { radius: 3 }),
    ],
  };
}

export const panelsOf = (scene: CurveScene, words: Words): Panel[] =>
  Object.entries({ basis, hodograph })
    .filter(([name]) => scene.show.includes(name) && scene.points.length > 1)
    .map(([, panel]) => panel(scene, words));
