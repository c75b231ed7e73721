import { fail } from '../../error.js';
import { freeFormNotices, readFreeForms } from '../free-form.js';
import { withNotices } from '../notices.js';
import { dropComments } from '../text.js';
import type { Notation } from './notation.js';
import { Pen } from './pen.js';

/** The curves and polylines of a Wavefront OBJ file. Vertices alone are a table. */
export const readObjCurves: Notation = (text) => {
  if (!/^[ \t]*(cstype |[fl] -?\d)/m.test(text) || !/^[ \t]*v[ \t]\S+[ \t]+\S+[ \t]+\S/m.test(text))
    return;
  const file = readFreeForms(dropComments(text));
  const curves = file.forms.filter(({ degree }) => degree.length === 1);
  if (!curves.length) {
    const [what, tag] = file.forms.length ? ['surfaces', 'bezier'] : ['a mesh', 'subdivision'];
    fail(`This OBJ file holds no curves, only ${what}, for <${tag}-surface>.`);
  }
  if (curves.every(({ isBezier, weights }) => isBezier && !weights)) {
    const pen = new Pen();
    for (const {
      points,
      degree: [step],
    } of curves) {
      for (let i = 0; i + step < points.length; i += step) pen.add(points.slice(i, i + step + 1));
    }
    return withNotices(pen.finish(), ...freeFormNotices(file, curves));
  }
  const [{ points, weights, knots, degree }] = curves;
  const figure = { points, weights, knots: knots[0], degree: degree[0] };
  return withNotices(figure, ...freeFormNotices(file, curves.slice(0, 1)));
};
