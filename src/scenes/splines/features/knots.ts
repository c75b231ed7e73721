// A B-spline's degree and knots, and where the knots fall on the curve.
import { insertKnot } from '../../../core/spline/insert-knot.js';
import type { Point } from '../../../core/types.js';
import { distance, lerp } from '../../../core/vector.js';
import { dot, label } from '../../../render/plane/marks.js';
import { countIsFree } from '../../model.js';
import type { Action } from '../../tools.js';
import { checkCount } from '../edits.js';
import { bSplineOf, nurbsOptions } from '../kinds/b-spline.js';
import { KINDS } from '../kinds/table.js';
import { leadPlace, spansOf } from '../measure.js';
import { withoutStale } from '../path.js';
import {
  isAlone,
  isCrowded,
  MAX_DEGREE,
  shownKinds,
  shows,
  type SplineFeature,
  type SplineScene,
} from '../scene.js';

/** A knot that is repeated as often as the degree has a control point on the curve already. */
export function knotFits(scene: SplineScene): boolean {
  if (!shows(scene, 'b-spline')) return false;
  const { knots, degree } = bSplineOf(scene);
  const { u } = leadPlace(scene);
  return knots.filter((knot) => knot === u).length < degree;
}

export function withKnotAtT(scene: SplineScene): SplineScene {
  checkCount(scene.points.length + 1);
  const {
    points,
    knots,
    weights = null,
  } = insertKnot(scene.points, leadPlace(scene).u, nurbsOptions(scene));
  return withoutStale({
    ...scene,
    points,
    knots,
    weights,
    degree: bSplineOf(scene).degree,
    pieces: null,
  });
}

export const knots: SplineFeature = {
  applies: (scene) => shownKinds(scene).includes('b-spline'),

  marks({ scene, points, usesT, show, words }) {
    if (!usesT || isCrowded(scene) || !points[1]) return [];
    const spans = spansOf(scene, 'b-spline');
    const { color } = KINDS['b-spline'].style;
    const stops = spans.map(({ curve, from }) => ({ at: curve[0], knot: from }));
    const last = spans.at(-1)!;
    if (!scene.closed) stops.push({ at: last.curve.at(-1)!, knot: last.to });
    // A place has room for one label, and hulls leave none.
    const hasRoom = (at: Point): boolean =>
      !show.includes('continuity') &&
      !show.includes('hull') &&
      !(show.includes('labels') && points.some((point) => distance(point, at) < 1e-9));
    return stops.flatMap(({ at, knot }, i) => {
      const [before, after] = [stops[i - 1], stops[i + 1]];
      // The control polygon has the outside of a bend, so the label takes the inside.
      const awayFrom = before && after && lerp(lerp(before.at, after.at, 0.5), at, 2);
      const text = `u = ${words.number(knot, knot % 1 ? 2 : 0)}`;
      return [
        dot(at, { color, shape: 'diamond' }),
        hasRoom(at) && label(at, text, { color, size: 12, awayFrom }),
      ];
    });
  },

  tools: {
    degree({ scene, points, readonly, words }, act) {
      const degree = nurbsOptions(scene).degree!;
      const to = (wanted: number): Action =>
        !readonly &&
        wanted > 0 &&
        wanted <= Math.max(degree, Math.min(MAX_DEGREE, points.length - 1)) &&
        (() => act.change({ degree: wanted }));
      return {
        kind: 'stepper',
        label: words.say('degree'),
        value: degree,
        down: { name: words.say('lower'), run: to(degree - 1) },
        up: { name: words.say('raise'), run: to(degree + 1) },
        lesser: !isAlone(scene),
        keys: [
          { keys: '+', help: 'raise', run: to(degree + 1) },
          { keys: '-', help: 'lower', run: to(degree - 1) },
        ],
      };
    },

    knots({ scene, knots, usesT, readonly, words }, act) {
      const value = Array.isArray(knots) ? 'custom' : knots;
      return {
        kind: 'choice',
        name: words.say('knots'),
        value,
        options: [...new Set(['uniform', 'clamped', value])].map((name) => ({
          value: name,
          label: words.name(name),
        })),
        set: !readonly && ((name) => act.change({ knots: name as 'uniform' })),
        lesser: !isAlone(scene) || usesT,
      };
    },

    insert({ scene, show, words }, act) {
      const run = countIsFree(scene) && knotFits(scene) && (() => act.edit(withKnotAtT));
      return {
        kind: 'button',
        label: words.say('insert'),
        run,
        place: 'chips',
        lesser: !isAlone(scene) || !show.includes('basis'),
        keys: [{ keys: 'K', help: 'insert', run }],
      };
    },
  },
};
