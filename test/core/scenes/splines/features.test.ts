import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bSpline, naturalSpline, subdivideCurve } from '../../../../src/core/spline/index.js';
import { sceneFrom } from '../../../../src/scenes/inputs.js';
import { gather } from '../../../../src/scenes/layout.js';
import { blendsOf } from '../../../../src/scenes/splines/features/blending.js';
import { KIND_NAMES } from '../../../../src/scenes/splines/kinds/table.js';
import { spansOf } from '../../../../src/scenes/splines/measure.js';
import { splinesModel as model } from '../../../../src/scenes/splines/model.js';
import { toAttributes } from '../../../../src/scenes/state.js';
import { assertClose } from '../../../support/close.js';
import { blend } from '../../spline/truth.js';
import { at, labelled, list, look, lookAt, numbersIn, sceneOf } from './support.js';

const errorOf = (attributes) => sceneFrom(model, attributes).errors.join();
const curvesOf = (scene, kind) => spansOf(scene, kind).map(({ curve }) => curve);
const textsOf = (seen) => seen.labels().map(({ text }) => text);
const SQUARE = '0,0 4,0 4,4 0,4';

describe('the parameter of a spline', () => {
  const known = {
    points: '5,5 10,10 20,15 35,15 45,10 50,5',
    knots: '0 0 0 0 3.3 6.6 10 10 10 10',
  };

  it('is u for a B-spline, in the attribute, the slider and the readout', () => {
    const seen = lookAt({ ...known, u: '3', show: 'construction' });
    assert.match(seen.readout(), /S\(3.00\) = \(18.62, 13.38\)/);
    const { value, min, max, set } = seen.tool('u');
    assert.deepEqual([value, min, max, seen.tool('t')], [3, 0, 10, undefined]);
    set(5, true);
    assert.match(look(seen.scene).readout(), /S\(5.00\) = \(27.6\d, 14.69\)/);
    assert.deepEqual(
      [toAttributes(model, seen.scene).t, toAttributes(model, seen.scene).u],
      ['0.5', undefined],
    );
    assert.match(errorOf({ ...known, u: '11' }), /u must be from 0 to 10/);
  });

  it('meets a knot exactly, so that inserting there repeats it', () => {
    const seen = lookAt({ ...known, u: '3.3', show: 'basis' });
    seen.tool('Insert knot').run();
    assert.deepEqual(seen.scene.knots.slice(3, 7), [0, 3.3, 3.3, 6.6]);
  });

  it('marks the knots on the curve', () => {
    const seen = lookAt({ points: '0,0 6,6 12,6 18,0', kinds: 'b-spline', show: 'basis' });
    assertClose([labelled(seen, 'u = 3'), labelled(seen, 'u = 4')], list('6,5 12,5'));
  });

  it('follows the labelled point as that is dragged along the curve', () => {
    const seen = lookAt({ preset: 'velocity' });
    const target = at(seen.scene.pieces[2], 0.4);
    assert.deepEqual(seen.handle('S(u)').drag(seen.layout.figure.viewport.toPixel(target)), {
      t: 0.8,
    });
    assertClose(labelled(look({ ...seen.scene, t: 0.8 }), 'S(u)'), target);
    assert.equal(lookAt({}).handle('S(u)'), undefined);
  });

  it('is u over several pieces whatever the layers, and the speed is per u', () => {
    const line = { points: '0,0 9,0 18,0', kinds: 'catmull-rom', show: 'velocity', t: '0.5' };
    assert.match(lookAt(line).readout(), /S\(3.00\) = \(9.00, 0.00\) · speed 3.00/);
    assert.ok(lookAt({ points: '0,0 9,0', kinds: 'natural', show: 'velocity' }).handle('S(t)'));
  });

  it('has a point to move when the author asks for its slider', () => {
    const graph = { points: '0,0 1,2 3,1 4,3', kinds: 'natural', times: 'x', u: '1/2' };
    const seen = lookAt({ ...graph, controls: 't', numbers: 'exact' });
    assert.match(seen.readout(), /= \(1\/2, 79\/64\)/);
    assertClose(labelled(seen, 'S(u)'), [0.5, 79 / 64]);
  });

  it('keeps its point back until the last level of a construction', () => {
    const shown = ['2', '3'].map((level) => lookAt({ preset: 'table', level }));
    assert.deepEqual(
      shown.map((seen) => [!!seen.handle('S(u)'), seen.readout().includes('S(')]),
      [
        [false, false],
        [true, true],
      ],
    );
  });
});

describe('the layers of a spline', () => {
  it('are offered only where they show something', () => {
    for (const kinds of KIND_NAMES) {
      const scene = sceneOf({ kinds, level: '2', show: 'none' });
      const moment = { focused: { id: '1', point: 1 } };
      const size = (seen) =>
        seen.layout.panels[0]
          ? Infinity
          : JSON.stringify([
              gather(seen.layout, (feature, figure) => feature.backdrop?.(figure)),
              seen.marks(),
              seen.workings(),
            ]).length;
      const bare = size(look(scene, moment));
      const layers = look(scene)
        .offer()
        .layers()
        .map(({ label }) => label);
      for (const layer of model.layers) {
        const isOffered = layers.includes(look(scene).layout.figure.words.name(layer));
        assert.equal(
          size(look({ ...scene, show: [layer] }, moment)) > bare,
          isOffered,
          `${kinds} ${layer}`,
        );
      }
    }
  });

  it('include the labels where points are named, unless the author chooses', () => {
    const named = { points: SQUARE, names: 'A B C D' };
    assert.deepEqual(labelled(lookAt(named), 'B'), [4, 0]);
    assert.equal(labelled(lookAt({ ...named, show: 'grid' }), 'B'), undefined);
  });

  it('put the keys of length and spacing on rows of their own', () => {
    const rows = gather(lookAt({ preset: 'spacing' }).layout, (feature, figure) =>
      feature.overlay?.(figure),
    )
      .filter(({ text }) => /chord|equal times/.test(text))
      .map((mark) => mark.at[1]);
    assert.ok(rows[1] - rows[0] > 14);
  });

  it('write both scales of continuity where they differ', () => {
    const second = (rest) =>
      textsOf(lookAt({ pieces: `M-3 0C-2-1-1 0 0 0C${rest}`, show: 'continuity' }));
    assert.deepEqual(['1 0 3-1 5 0', '2 0 3-4 5 0', '1 0 2-1 5 5'].flatMap(second), [
      'C¹ G²',
      'C⁰ G²',
      'C²',
    ]);
    const triple = lookAt({
      points: '0,0 1,0 2,2 2,2 2,2 3,0 4,0',
      kinds: 'b-spline',
      show: 'continuity',
    });
    assert.match(triple.readout(), /C² G⁰/);
  });

  it('plot blending functions that make up each kind', () => {
    const points = '0,0 1,3 1,3 4,4 5,0';
    for (const kinds of KIND_NAMES.filter((name) => !['b-spline', 'bezier'].includes(name)))
      for (const more of [{}, { closed: '' }, { times: 'chord', ends: 'not-a-knot' }]) {
        const scene = sceneOf({
          points,
          kinds,
          level: '2',
          tangents: '1,0 0,1 2,2 1,1 0,3',
          ...more,
        });
        const inputs = [...scene.points, ...(kinds === 'hermite' ? scene.tangents : [])];
        for (const { curve, from } of spansOf(scene, kinds).filter((span) => span.to > span.from)) {
          const shares = blendsOf(scene, kinds).map(({ pieces }) => {
            const piece = pieces.find(([[start]]) => start === from);
            return piece ? at(piece, 0.3)[1] : 0;
          });
          assertClose(blend(inputs, shares), at(curve, 0.3));
        }
      }
    const shares = blendsOf(sceneOf({ pieces: 'M0 0Q1 1 2 0' }), 'bezier').map(({ pieces }) =>
      at(pieces[0], 0.5),
    );
    assert.deepEqual(shares, list('.5,.25 .5,.5 .5,.25'));
  });

  it('draw a comb as long as the curvature', () => {
    // The parabola y = x² bends twice as much at its tip as y = x²/2.
    const combUnder = (height) => {
      const pieces = [
        [
          [-1, height],
          [0, -height],
          [1, height],
        ],
      ];
      const [teeth] = lookAt({ pieces, view: '-1 -0.5 1 1', show: 'curvature' }).marks();
      return Math.min(...teeth.runs.map(([, tip]) => tip[1]));
    };
    assertClose(combUnder(1) / combUnder(0.5), 2, 0.15);
  });

  it('hold a B-spline’s piece in the hull of its own four points', () => {
    const hulls = lookAt({ points: `${SQUARE} -3,2`, kinds: 'b-spline', show: 'hull' })
      .marks()
      .filter(({ fill }) => fill);
    assert.deepEqual(
      hulls.map(({ runs }) => runs[0]),
      [list(SQUARE), list('-3,2 4,0 4,4 0,4')],
    );
  });
});

describe('the constructions on a spline', () => {
  it('name de Boor’s points alike in the figure and the table, a level at a time', () => {
    const seen = lookAt({ preset: 'table' });
    const cells = (shown) =>
      shown
        .workings()[0][0]
        .rows.flat()
        .map(({ name, text }) => `${name} ${text}`);
    assertClose(
      ['P₁¹', 'P₂¹', 'P₃¹'].map((name) => labelled(seen, name)),
      list('1,4 4,8 11,6'),
    );
    assert.ok(cells(seen).includes('P₂¹ (4.00, 8.00)'));
    assert.deepEqual([cells(seen).length, labelled(seen, 'P₂²')], [7, undefined]);
    seen.tool('Level').up.run();
    assert.ok(cells(look(seen.scene)).includes('P₂² (2.50, 6.00)'));
  });

  it('run de Casteljau’s on the piece at u', () => {
    const seen = lookAt({
      points: '1,-1 -1,2 1,4 4,3 7,5',
      kinds: 'natural',
      show: 'construction table',
      u: '1.5',
    });
    assertClose(
      ['b₁', 'b₂', 'b₁¹'].map((name) => labelled(seen, name)),
      list('-1,3 0,4 -.5,3.5'),
    );
    assert.match(seen.workings()[0][0].caption, /t = 0.50/);
  });
});

describe('the forms of one cubic', () => {
  it('show each basis matrix, the conversion and both sets of points', () => {
    const seen = lookAt({ points: '0,0 6,6 12,6 18,0', kinds: 'b-spline', show: 'forms' });
    const tables = (working) => working.filter(({ rows }) => rows);
    const numbers = ({ rows }) => rows.map(numbersIn);
    const [bases, conversion] = seen.workings();
    const [ownBases] = look({ ...seen.scene, convertTo: 'b-spline' }).workings();
    const [[own], [wanted]] = [ownBases, bases].map(tables);
    assert.deepEqual([ownBases[ownBases.indexOf(own) - 1], conversion[2]], ['1/6', '1/6']);
    assert.deepEqual(numbers(own), list('1,4,1,0 -3,0,3,0 3,-6,3,0 -1,3,-3,1'));
    assert.deepEqual(numbers(wanted), list('1,0,0,0 -3,3,0,0 3,-6,3,0 -1,3,-3,1'));
    assert.deepEqual(
      tables(conversion).map(numbers),
      ['6,5 8,6 10,6 12,5', '1,4,1,0 0,4,2,0 0,2,4,0 0,1,4,1', '0,0 6,6 12,6 18,0'].map(list),
    );
    assertClose(labelled(seen, 'b₁'), [8, 6]);
    seen.tool('Basis matrices').set('hermite');
    assertClose(labelled(look(seen.scene), 'v₀'), [12, 8]);
  });
});

describe('the times and ends of a spline', () => {
  const graph = { points: '0,0 1,2 3,1 4,3', kinds: 'natural', times: 'x' };

  it('make it y(x), whose points keep their order', () => {
    assertClose(at(curvesOf(sceneOf(graph), 'natural')[0], 0.5), [0.5, 79 / 64]);
    const seen = lookAt(graph);
    const [x, y] = seen.moved('P₁', [9, 5]).points[1];
    assert.ok(x > 2.9 && x < 3 && y === 5);
    seen.tool('Ends').set('not-a-knot');
    assertClose(at(curvesOf(seen.scene, 'natural')[0], 0.5), [0.5, 47 / 32]);
    assert.match(errorOf({ ...graph, points: SQUARE }), /x must rise/);
    assert.match(errorOf({ ...graph, points: '0,0 1,1 1,1 2,0' }), /same time, 1/);
  });

  it('let a given end be dragged, where y(x) has only its slope', () => {
    const seen = lookAt(graph);
    seen.tool('Ends').set('givenEnds');
    assertClose(curvesOf(seen.scene, 'natural'), curvesOf(sceneOf(graph), 'natural'));
    assertClose(look(seen.scene).moved('Tangent tip of P₀', [2, -6]).ends[0], [1, -3]);
  });

  it('can be dragged on the time bar, but not past each other', () => {
    const seen = lookAt({ preset: 'times' });
    const scene = seen.moved('Time bar: P₁', [1.8, 0]);
    assert.deepEqual(
      curvesOf(scene, 'natural'),
      naturalSpline(scene.points, { times: [0, 1.8, 2, 3] }),
    );
    assert.ok(seen.moved('Time bar: P₁', [7, 0]).times[1] < 2);
  });

  it('are kept as a list while points come and go and the spline closes', () => {
    const seen = lookAt({ points: SQUARE, kinds: 'natural', times: '0 1 4 6' });
    assert.deepEqual(seen.handle('P₁').add().changes.times, [0, 1, 2.5, 4, 6]);
    assert.deepEqual(seen.handle('P₁').remove().times, [0, 4, 6]);
    seen.tool('Closed').run();
    assert.deepEqual(seen.scene.times, [0, 1, 4, 6, 8]);
    assert.match(errorOf({ points: SQUARE, times: '0 1' }), /needs 4 numbers/);
  });

  it('give a linear system that the shown velocities solve', () => {
    for (const more of [{}, { closed: '' }, { times: '0 1 3 4 6', ends: 'not-a-knot' }]) {
      const [[left, , , right, , solution]] = lookAt({ preset: 'system', ...more }).workings();
      const velocities = solution.rows.map(numbersIn);
      assertClose(
        left.rows.map((row) => blend(velocities, numbersIn(row))),
        right.rows.map(numbersIn),
        0.06,
      );
    }
  });

  it('give the polygon of the same curve as a B-spline', () => {
    const seen = lookAt({ preset: 'b-polygon' });
    const polygon = seen
      .labels()
      .filter(({ text }) => text[0] === 'd')
      .map((mark) => mark.at);
    assertClose(bSpline(polygon, { knots: 'clamped' }), curvesOf(seen.scene, 'natural'));
  });
});

describe('C² joins', () => {
  it('pass the move of a handle on, and multiply it', () => {
    const seen = lookAt({ preset: 'cascade' });
    const before = curvesOf(seen.scene, 'bezier');
    const [x, y] = before[0][1];
    const scene = seen.moved('Handle 1 of piece 1', [x, y + 0.01]);
    assertClose(
      scene.pieces.map((piece, i) => (piece[2][1] - before[i][2][1]) * 100),
      [0, 1, -4, 15],
    );
    assert.match(look(scene).readout(), /joins C² ·/);
    assert.match(look(scene, { earlier: seen.scene, editing: true }).readout(), /Bézier 4\/4/);
  });

  it('leave no handle free in a loop, and stay finite in a long chain', () => {
    const loop = lookAt({ points: SQUARE, kinds: 'bezier', join: 'c2', closed: '' });
    assertClose(loop.moved('Handle 1 of piece 2', [9, 9]).pieces, curvesOf(loop.scene, 'bezier'));
    const points = Array.from({ length: 900 }, (_, i) => [i, i % 2]);
    const { pieces } = lookAt({ points, kinds: 'bezier', join: 'c2' }).moved(
      'Handle 1 of piece 1',
      [0, 3],
    );
    assertClose(pieces[0][1], [0, 3]);
    assert.ok(pieces.flat().every(([, y]) => Math.abs(y) < 4));
  });
});

describe('a crowd of points', () => {
  it('has the same curves block by block as all at once, before and after a move', () => {
    const points = Array.from({ length: 700 }, (_, i) => [i, Math.sin(i * i)]);
    for (const options of [{ closed: true }, { ends: 'not-a-knot' }, { ends: list('0,9 9,0') }]) {
      const seen = lookAt({ points, kinds: 'natural b-spline', ...options });
      for (const scene of [seen.scene, seen.moved('P₁', [3, 50]), seen.moved('P₁₂₈', [3, 50])]) {
        assertClose(curvesOf(scene, 'natural'), naturalSpline(scene.points, options), 1e-12);
        assert.deepEqual(curvesOf(scene, 'b-spline'), bSpline(scene.points, options));
      }
    }
  });
});

describe('subdivision curves', () => {
  it('draw the polygon of each level', () => {
    const seen = lookAt({ points: SQUARE, kinds: 'chaikin', closed: '', level: '1' });
    assert.deepEqual(curvesOf(seen.scene, 'chaikin')[0], list('1,0 3,0'));
    seen.tool('Level').up.run();
    const starts = curvesOf(seen.scene, 'chaikin').map(([start]) => start);
    assert.deepEqual(starts, subdivideCurve(list(SQUARE), { closed: true, levels: 2 }));
  });

  it('show the weights of the selected new point', () => {
    const attributes = {
      points: SQUARE,
      kinds: 'four-point',
      closed: '',
      level: '1',
      show: 'stencil',
    };
    const seen = lookAt(attributes, { selected: lookAt(attributes).handle('New point 4') });
    assert.deepEqual(
      seen.labels().map(({ at, text }) => `${at} ${text}`),
      ['0,0 −1/16', '4,0 9/16', '4,4 9/16', '0,4 −1/16'],
    );
    assert.equal(seen.workings()[0][0].text, '(4.50, 2.00)');
  });

  it('draw the B-spline as the limit', () => {
    const [limit] = lookAt({
      points: SQUARE,
      kinds: 'cubic',
      closed: '',
      level: '0',
      show: 'limit',
    }).marks();
    assertClose(limit.pieces, bSpline(list(SQUARE), { closed: true }));
  });
});

describe('what a spline takes from its input', () => {
  it('is the weights, knots and degree too', () => {
    const arc = sceneOf({
      points: '{"points":[[1,0],[1,1],[0,1]],"weights":[1,0.70710678,1]}',
      show: 'basis',
      t: '0.5',
    });
    assert.match(look(arc).readout(), /NURBS · S\(0.50\) = \(0.71, 0.71\)/);
    const quadratic = sceneOf({
      points: '{"points":[[0,0],[1,1],[2,0],[3,1]],"degree":2,"knots":[0,0,0,1,3,3,3]}',
    });
    assert.deepEqual([quadratic.kinds, quadratic.degree, quadratic.knots[4]], [['b-spline'], 2, 3]);
  });

  it('comes with a notice for knots as Rhino lists them', () => {
    const { scene, notices } = sceneFrom(model, { knots: '0 0 0 1 2 3 3 3' });
    assert.equal(scene.degree, 1);
    assert.match(notices.join(), /one more knot at each end/);
    assert.deepEqual(sceneFrom(model, { knots: '0 0 0 0 1 2 3 3 3 3' }).notices, []);
  });
});
