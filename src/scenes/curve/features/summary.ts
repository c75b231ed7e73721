// What the curve is, in words.
import { countIsFree } from '../../model.js';
import { hasCurve, type CurveFeature } from '../scene.js';
import { turningPoints } from './curvature.js';

const KINDS = ['point', 'line', 'quadratic', 'cubic', 'quartic', 'quintic'] as const;

/** In pixels. */
const NARROW = 340;

/** The most that a description lists; every point can still be visited. */
const MOST_LISTED = 10;

export const listed = <T>(items: T[], write: (item: T) => string): string =>
  items
    .slice(0, MOST_LISTED)
    .map((item) => write(item))
    .join('; ') + (items.length > MOST_LISTED ? '; …' : '');

export const summary: CurveFeature = {
  hint: (figure) => !figure.points.length && countIsFree(figure) && figure.words.say('hint'),
  reading({ scene, points, weights, viewport, words: { say } }) {
    const kind = KINDS[points.length - 1] as (typeof KINDS)[number] | undefined;
    // The name says it too, and a narrow readout needs its room for results.
    const isImplied = kind && !weights && viewport.rect[1][0] < NARROW;
    return [
      say(kind ?? 'name'),
      hasCurve(scene) &&
        !isImplied &&
        say(weights ? 'rationalDegree' : 'degreeIs', points.length - 1),
    ];
  },
  description({ scene, points, weights, show, words }, readout) {
    const { say, point, number, name } = words;
    if (!points.length) return [say('hint')];
    const inner = points.slice(1, -1);
    const turns =
      inner.length <= MOST_LISTED || show.includes('curvature') ? turningPoints(scene) : [];
    const layers = show.filter((layer) => weights || layer !== 'weights');
    return [
      say('description', point(points[0]), point(points.at(-1)!)),
      `${readout}.`,
      inner.length && say('innerPoints', inner.length, listed(inner, point)),
      weights && say('weightsAre', listed(weights, number)),
      ...turns.slice(0, MOST_LISTED).map(({ kind, t }) => say('featureAt', say(kind), number(t))),
      show.length && say('showing', layers.map(name).join(', ')),
    ];
  },
};
