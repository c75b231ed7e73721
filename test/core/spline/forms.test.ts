import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { blendingGraph } from '../../../src/core/spline/blending.js';
import { conversionMatrix, convertCubic, CUBIC_FORMS } from '../../../src/core/spline/forms.js';
import { naturalSpline } from '../../../src/core/spline/index.js';
import { timedSpans } from '../../../src/core/spline/times.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { at, blend, coxDeBoor, list } from './truth.js';

const SHARES = {
  power: (t) => [1, t, t * t, t ** 3],
  bezier: (t) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3],
  hermite: (t) => [
    (1 + 2 * t) * (1 - t) ** 2,
    t * t * (3 - 2 * t),
    t * (1 - t) ** 2,
    t * t * (t - 1),
  ],
  'b-spline': (t) => [0, 1, 2, 3].map((i) => coxDeBoor([-3, -2, -1, 0, 1, 2, 3, 4, 5], i, 3, t)),
};

describe('convertCubic', () => {
  it('gives the known answers', () => {
    assert.deepEqual(
      convertCubic(list('0,0 1,3 4,3 6,0'), 'bezier', 'power'),
      list('0,0 3,9 6,-9 -3,0'),
    );
    assert.deepEqual(
      convertCubic(list('0,0 0,0 6,0 0,6'), 'hermite', 'bezier'),
      list('0,0 2,0 0,-2 0,0'),
    );
    assert.deepEqual(
      convertCubic(list('0,0 6,6 12,6 18,0'), 'b-spline', 'bezier'),
      list('6,5 8,6 10,6 12,5'),
    );
  });

  it('keeps the curve between any two forms', () => {
    fc.assert(
      fc.property(points(4, 4, 3), unit, (p, t) => {
        for (const from of CUBIC_FORMS)
          for (const to of CUBIC_FORMS)
            assertClose(blend(convertCubic(p, from, to), SHARES[to](t)), blend(p, SHARES[from](t)));
      }),
    );
  });

  it('has matrices in lowest terms', () => {
    assert.deepEqual(conversionMatrix('b-spline', 'bezier'), {
      rows: list('1,4,1,0 0,4,2,0 0,2,4,0 0,1,4,1'),
      divisor: 6,
    });
    assert.equal(conversionMatrix('b-spline', 'b-spline').divisor, 1);
  });
});

describe('blendingGraph', () => {
  it('gives the shares that make up the spline', () => {
    const times = [0, 1, 3, 3.5, 6];
    const splineOf = (p) => timedSpans(naturalSpline(p, { times }), times);
    const graphs = times.map((_, own) => blendingGraph(5, (i) => i === own, splineOf));
    fc.assert(
      fc.property(points(5, 5), fc.nat(3), unit, (p, piece, t) => {
        const values = graphs.map((graph) => at(graph[piece], t));
        assertClose(
          blend(
            p,
            values.map(([, share]) => share),
          ),
          at(splineOf(p)[piece].curve, t),
        );
        assertClose(values[0][0], (1 - t) * times[piece] + t * times[piece + 1]);
      }),
    );
  });
});
