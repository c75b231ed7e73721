import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate } from '../../../src/core/curve/index.js';
import { fitFourPoints, fitLeastSquares } from '../../../src/core/fit/index.js';
import { leastSquaresSteps } from '../../../src/core/fit/least-squares.js';
import { assertClose } from '../../support/close.js';
import { deviation } from '../../support/deviation.js';
import { fc, points } from '../../support/property.js';
import { handDrawn, longStrokes, traced } from '../../support/strokes.js';

const pairs = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

const sumOfSquares = ({ curve, samples, parameters }) =>
  samples.reduce((sum, [x, y], i) => {
    const [cx, cy] = evaluate(curve, parameters[i]);
    return sum + (x - cx) ** 2 + (y - cy) ** 2;
  }, 0);

test('the four-point fit meets the thirds of the length, not of the samples, at exact thirds of t', () => {
  const curve = fitFourPoints(pairs('0,0 0,0.1 0,0.2 0,0.3 0,4 5,4'));
  assertClose(
    [0, 1, 2, 3].map((i) => evaluate(curve, i / 3)),
    pairs('0,0 0,3 2,4 5,4'),
    1e-12,
  );
});

test('a tap gives a curve at that point, and doubled samples the same curve', () => {
  const stroke = handDrawn(7);
  for (const fit of [fitFourPoints, fitLeastSquares]) {
    assertClose(fit(pairs('2,5 2,5')), pairs('2,5 2,5 2,5 2,5'));
    assert.deepEqual(fit(stroke.flatMap((point) => [point, point])), fit(stroke));
    assert.throws(() => fit([]), /Too few points/);
  }
});

test('least squares recovers a curve from uneven samples of it', () => {
  for (const text of ['0,0 1,3 4,0', '0,0 1,3 4,3 6,0', '0,0 3,4 3,-4 6,0']) {
    const curve = pairs(text);
    const stroke = traced(60, (t) => evaluate(curve, t ** 1.5));
    assertClose(fitLeastSquares(stroke, { degree: curve.length - 1 }), curve, 1e-3);
  }
});

test('the first step is plain least squares: no nudge of a control point improves it', () => {
  const [step] = leastSquaresSteps(handDrawn(5), 4);
  for (const i of [1, 2, 3]) {
    for (const [dx, dy] of pairs('0.01,0 -0.01,0 0,0.01 0,-0.01')) {
      const curve = step.curve.with(i, [step.curve[i][0] + dx, step.curve[i][1] + dy]);
      assert.ok(sumOfSquares({ ...step, curve }) > sumOfSquares(step));
    }
  }
});

test('each step keeps the ends and the order of the samples, and never adds to the squares', () => {
  fc.assert(
    fc.property(points(2, 12), fc.integer({ min: 1, max: 9 }), (stroke, degree) => {
      const steps = leastSquaresSteps(stroke, degree);
      steps.forEach((step, i) => {
        assert.equal(step.curve.length, degree + 1);
        assertClose([step.curve[0], step.curve[degree]], [stroke[0], stroke.at(-1)], 0);
        assert.deepEqual(
          step.parameters,
          step.parameters.toSorted((a, b) => a - b),
        );
        assert.ok(sumOfSquares(step) <= sumOfSquares(steps[i - 1] ?? step) + 1e-9);
      });
    }),
    { numRuns: 30 },
  );
});

test('reparameterising does not send the curve away between samples', () => {
  for (let seed = 0; seed < 8; seed++) {
    const stroke = handDrawn(seed);
    const steps = leastSquaresSteps(stroke, 8);
    assert.ok(deviation(stroke, [steps.at(-1).curve]) < 1.25 * deviation(stroke, [steps[0].curve]));
  }
});

test('a high degree stays by a stroke of few samples, or of very many', () => {
  const few = pairs('0,0 5,4 10,0');
  assert.ok(deviation(few, [fitLeastSquares(few, { degree: 30 })]) < 0.3);
  const many = longStrokes['dense circle'](100_000);
  for (const t of [0.1, 0.5, 0.8])
    assertClose(Math.hypot(...evaluate(fitLeastSquares(many, { degree: 9 }), t)), 100, 0.05);
});

test('a wrong degree is named', () => {
  for (const degree of [0, 2.5, 31, NaN]) {
    assert.throws(() => fitLeastSquares(pairs('0,0 1,1'), { degree }), /degree.*1 to 30/);
  }
});
