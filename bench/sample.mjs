// Sampling a curve at 1,000 equal steps of t, against three.js and bezier-js.
import { Bezier } from 'bezier-js';
import { CubicBezierCurve, Vector2 } from 'three';
import { extentOf } from '../src/core/box.js';
import { evaluate, sample } from '../src/core/curve/index.js';
import { time } from './support/measure.mjs';
import { report, reportGrowth, reportSpeed } from './support/report.mjs';

const COUNT = 1000;

const curveOf = (degree) =>
  Array.from({ length: degree + 1 }, (_, i) => [40.5 * i, 300 * Math.sin(i * i + 1)]);

function bezierJs(curve) {
  const peer = new Bezier(curve.map(([x, y]) => ({ x, y })));
  return () => {
    // Without this it would return its cached table.
    peer._lut = [];
    return peer.getLUT(COUNT - 1);
  };
}

/** The largest distance from de Casteljau's points, relative to the curve's size. */
function errorOf(curve) {
  const values = sample(curve, COUNT);
  const errors = Array.from({ length: COUNT }, (_, i) => {
    const [x, y] = evaluate(curve, i / (COUNT - 1));
    return Math.hypot(values[2 * i] - x, values[2 * i + 1] - y);
  });
  return Math.max(...errors) / extentOf(curve);
}

export default async function run() {
  const cubic = curveOf(3);
  const threeCurve = new CubicBezierCurve(...cubic.map((point) => new Vector2(...point)));
  const { ours, ...peers } = await time({
    ours: () => sample(cubic, COUNT),
    three: () => threeCurve.getPoints(COUNT - 1),
    bezierJs: bezierJs(cubic),
  });
  const peer = Math.min(...Object.values(peers));
  reportSpeed('cubic, against the faster of three.js and bezier-js', { ours, peer }, 2);

  for (const degree of [10, 30]) {
    const curve = curveOf(degree);
    const times = await time({ ours: () => sample(curve, COUNT), peer: bezierJs(curve) });
    reportSpeed(`degree ${degree}, against bezier-js`, times, 100);
    report(`degree ${degree}, relative error as a share of 1e-12`, errorOf(curve) / 1e-12, {
      atMost: 1,
    });
  }

  const [low, high] = [curveOf(19), curveOf(199)];
  reportGrowth(
    'ten times the samples',
    await time({ small: () => sample(low, COUNT), large: () => sample(low, 10 * COUNT) }),
  );
  reportGrowth(
    'ten times the control points',
    await time({ small: () => sample(low, COUNT), large: () => sample(high, COUNT) }),
  );
}
