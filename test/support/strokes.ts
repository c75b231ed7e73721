/** Generated strokes, in pixels, for the fitter's tests and its benchmark. */

/** Seeded numbers from 0 to 1. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `count` samples of a function from 0 to 1. */
export const traced = (count, at) => Array.from({ length: count }, (_, i) => at(i / (count - 1)));

export const circle = (count, radius = 100) =>
  traced(count, (t) => [radius * Math.cos(2 * Math.PI * t), radius * Math.sin(2 * Math.PI * t)]);

/** Like a hand: speed and curvature drift, with now and then a corner, rounded to whole pixels. */
export function handDrawn(seed, count = 30 + ((seed * 37) % 250)) {
  const random = randomFrom(seed);
  const pace = 1 + 9 * random();
  let [x, y, angle, bend, speed] = [0, 0, 7 * random(), 0, pace];
  return Array.from({ length: count }, () => {
    bend = 0.9 * bend + 0.08 * (random() - 0.5);
    angle += bend + (random() < 0.015 ? 1 + 4 * random() : 0);
    speed = 0.8 * speed + 0.4 * pace * random();
    x += speed * Math.cos(angle);
    y += speed * Math.sin(angle);
    return [Math.round(x), Math.round(y)];
  });
}

function jittered(stroke, reach) {
  const random = randomFrom(stroke.length);
  return stroke.map((point) => point.map((value) => value + reach * (2 * random() - 1)));
}

const wave = (count) => traced(count, (t) => [t * count, 60 * Math.sin((t * count) / 50)]);

/** Kinds of stroke of any length, to be fitted at 2 px. */
export const longStrokes = {
  straight: (count) => traced(count, (t) => [3 * t * count, t * count]),
  smooth: wave,
  noisy: (count) => jittered(wave(count), 1),
  'noisier than the tolerance': (count) => jittered(wave(count), 5),
  'hand-drawn': (count) => handDrawn(1, count),
  'dense circle': circle,
  'jitter, then a jump': (count) => [
    ...jittered(
      traced(count - 1, () => [0, 0]),
      0.7,
    ),
    [400, 90],
  ],
};
