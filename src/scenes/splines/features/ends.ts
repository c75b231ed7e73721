// What the natural spline does at its two ends.
import type { Ends } from '../../../core/spline/natural-system.js';
import type { Point } from '../../../core/types.js';
import { velocityArrow, velocityHandle } from '../kinds/velocities.js';
import { shows, type SplineFeature, type SplineScene } from '../scene.js';
import { naturalVelocities, tipOf } from '../timing.js';

/** The given velocities, each with the index of its point. */
const givenOf = ({ ends, points }: SplineScene): { index: number; velocity: Point }[] =>
  Array.isArray(ends)
    ? ends.map((velocity, end) => ({ index: end * (points.length - 1), velocity }))
    : [];

export const ends: SplineFeature = {
  applies: (scene) => shows(scene, 'natural') && !scene.closed,
  content: ({ scene }) =>
    givenOf(scene).map(({ index, velocity }) => tipOf(scene, index, velocity)),
  marks: ({ scene }) =>
    givenOf(scene).map(({ index, velocity }) => velocityArrow(scene, index, velocity)),

  handles: (figure) =>
    givenOf(figure).map(({ index, velocity }, end) => ({
      ...velocityHandle(figure, index, velocity, (to) => ({
        ends: (figure.ends as Point[]).with(end, to),
      })),
      id: `end${end}`,
    })),

  tools: {
    ends({ scene, ends, show, readonly, words }, act) {
      const name = words.say('ends');
      const choose = (choice: string): void => {
        const velocities = naturalVelocities(scene);
        act.change({
          ends: choice === 'givenEnds' ? [velocities[0], velocities.at(-1)!] : (choice as Ends),
        });
      };
      return {
        kind: 'choice',
        name,
        value: Array.isArray(ends) ? 'givenEnds' : ends,
        options: ['natural', 'not-a-knot', 'givenEnds'].map((value) => ({
          value,
          label: `${name}: ${words.name(value === 'natural' ? 'naturalEnds' : value)}`,
        })),
        set: !readonly && scene.points.length > 1 && choose,
        place: 'chips',
        lesser: readonly || (ends === 'natural' && scene.times !== 'x' && !show.includes('system')),
      };
    },
  },
};
