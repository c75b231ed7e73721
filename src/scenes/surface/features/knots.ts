// The knot lines, and inserting a knot at (u, v).
import { countIsFree } from '../../model.js';
import { beads, strokes } from '../../space/strokes.js';
import type { Button } from '../../tools.js';
import { takesKnot, withKnotAt } from '../edits.js';
import { DIRECTIONS, hasProfile, isBlank, isSpline, type SurfaceFeature } from '../scene.js';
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
            spare: true,
            keys: [{ keys: 'IJ'[i], help, run }],
          }
        );
      });
    },
  },
};
