// The knot lines, inserting a knot at (u, v), and the choice of knots each way.
import type { Knots } from '../../../core/surface/nurbs.js';
import type { Actions } from '../../feature.js';
import { countIsFree } from '../../model.js';
import { beads, strokes } from '../../space/strokes.js';
import type { Button, Choice } from '../../tools.js';
import { takesKnot, withKnotAt } from '../edits.js';
import {
  countsOf,
  DIRECTIONS,
  hasProfile,
  isBlank,
  isSpline,
  type SurfaceFeature,
  type SurfaceFigure,
  type SurfaceScene,
} from '../scene.js';
import { parametersOf, perShape } from '../shape.js';

export const knots: SurfaceFeature = {
  name: 'knots',
  applies: isSpline,
  usesT: true,
  solids: perShape(({ surface, breaks, trace, pointAt }) => {
    const [inU, inV] = breaks;
    if (surface.degree.includes(0))
      return [
        beads(
          inV.flatMap((v) => inU.map((u) => pointAt(u, v))),
          'ink',
          8,
        ),
      ];
    return DIRECTIONS.map(({ color }, i) =>
      strokes(
        breaks[1 - i].map((knot) => trace(i, knot, 48)),
        color,
        2,
        { behind: 0.15 },
      ),
    );
  }),
  tools: {
    insert({ scene, degree, words: { say } }, act) {
      if (isBlank(scene) || hasProfile(scene) || !countIsFree(scene)) return false;
      const place = parametersOf(scene);
      return DIRECTIONS.map(({ name }, i): Button | false => {
        const help = i ? 'insertV' : 'insertU';
        const run =
          takesKnot(scene, i, place[i]) &&
          ((): void => act.edit((now) => withKnotAt(now, name, place[i])));
        return (
          degree[i] > 0 && {
            kind: 'button',
            label: say(help),
            run,
            keys: [{ keys: 'IJ'[i], help, run }],
          }
        );
      });
    },
  },
};

const kindChoice =
  (direction: number) =>
  ({ scene, readonly, words }: SurfaceFigure, act: Actions<SurfaceScene>): Choice | false => {
    const { name, knots, closed } = DIRECTIONS[direction];
    const list = scene[knots];
    const value = scene[closed] ? 'closed' : Array.isArray(list) ? 'custom' : (list ?? 'bezier');
    const kinds = [...new Set(['bezier', 'clamped', 'uniform', 'closed', value])];
    const set = (kind: string): void =>
      act.change({
        [knots]: /clamped|uniform/.test(kind) ? (kind as Knots) : null,
        [closed]: kind === 'closed',
      });
    return (
      countsOf(scene)[direction] > 1 && {
        kind: 'choice',
        name: `${words.say('knots')} ${name}`,
        value,
        options: kinds.map((kind) => ({ value: kind, label: `${name}: ${words.name(kind)}` })),
        set: !readonly && set,
        lesser: true,
      }
    );
  };

export const splineKinds: SurfaceFeature = {
  tools: { 'knots-u': kindChoice(0), 'knots-v': kindChoice(1) },
};
