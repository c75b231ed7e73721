import { inTime, naturalOf } from '../timing.js';
import type { Kind } from './kind.js';

export const natural: Kind = {
  style: { color: 1, width: 4 },
  timed: true,
  global: true,
  twin: true,
  spans: (scene) => inTime(scene, naturalOf(scene)),
  notes: ({ ends, closed }, words) => [
    !closed && ends !== 'natural' && words.say(Array.isArray(ends) ? 'givenEnds' : ends),
  ],
};
