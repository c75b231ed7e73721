// The cubic piece at u in another form: that form's basis matrix, and the conversion to it.
import {
  conversionMatrix,
  convertCubic,
  CUBIC_FORMS,
  type CubicForm,
} from '../../../core/spline/forms.js';
import type { Point } from '../../../core/types.js';
import { add } from '../../../core/vector.js';
import {
  arrow,
  dot,
  label,
  line,
  subscripted,
  type Color,
  type Mark,
} from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Some } from '../../feature.js';
import type { Table, Working } from '../../tools.js';
import { KINDS } from '../kinds/table.js';
import { hasCurve, leadPlace } from '../measure.js';
import { leadOf, type SplineFeature, type SplineScene } from '../scene.js';
import { usesU } from './traveller.js';

const indexed = (letter: string): string[] => [0, 1, 2, 3].map((i) => subscripted(letter, i));

/** The names of a form's four rows. */
const NAMES: Record<CubicForm, string[]> = {
  power: indexed('a'),
  bezier: indexed('b'),
  hermite: ['p₀', 'p₁', 'v₀', 'v₁'],
  'b-spline': indexed('d'),
};

interface Given {
  form: CubicForm;
  rows: Point[];
  color: Color;
}

/** The piece in the form that its kind gives it in, and in the form that is asked for. */
function formsOf(scene: SplineScene): Given[] {
  const kind = KINDS[leadOf(scene)];
  const { curve } = leadPlace(scene).span;
  const given = (form: CubicForm, color: Color): Given => ({
    form,
    color,
    rows: convertCubic(curve, 'bezier', form),
  });
  return [given(kind.form?.(scene) ?? 'bezier', 'ink'), given(scene.convertTo, 2)];
}

/** Where each row is drawn. A vector is an arrow from the point in `tails`. */
function placesOf({ form, rows }: Given): { tail?: Point; at: Point }[] {
  const tails = { power: [undefined, 0, 0, 0], hermite: [undefined, undefined, 0, 1] }[
    form as string
  ];
  return rows.map((row, i) => {
    const tail = rows[tails?.[i] ?? -1];
    return tail ? { tail, at: add(tail, row) } : { at: row };
  });
}

function marksOf(given: Given, hasArrows = true): Some<Mark> {
  const { form, color } = given;
  const places = placesOf(given);
  const isPolygon = places.every(({ tail }) => !tail);
  return [
    isPolygon && line(given.rows, { color, width: 1.2, dash: [5, 5], solid: true }),
    ...places.flatMap(({ tail, at }, i) => [
      tail
        ? hasArrows && arrow(tail, at, { color, width: 1.5, solid: true })
        : dot(at, { color, radius: 4, solid: true }),
      label(at, NAMES[form][i], { color, math: true, awayFrom: tail }),
    ]),
  ];
}

function matrix(from: CubicForm, to: CubicForm, words: Words): Working {
  const { rows, divisor } = conversionMatrix(from, to);
  const entries = {
    rows: rows.map((row) => row.map((value) => words.decimal(value, 0))),
    brackets: true,
  };
  return divisor > 1 ? [`1/${divisor}`, entries] : [entries];
}

/** A form's four rows by their names, and with `words` in numbers too. */
const column = ({ form, rows, color }: Given, words?: Words): Table => ({
  rows: NAMES[form].map((name, i) => [
    words ? { name, text: words.point(rows[i]), color } : { text: name, color },
  ]),
  brackets: true,
});

export const forms: SplineFeature = {
  name: 'forms',
  usesT: true,
  applies(scene) {
    const span = hasCurve(scene) && leadPlace(scene).span;
    return !!span && span.curve.length === 4 && !span.weights;
  },
  content: ({ scene }) =>
    formsOf(scene)
      .flatMap(placesOf)
      .map(({ at }) => at),

  marks({ scene }) {
    const [own, wanted] = formsOf(scene);
    // The Hermite kind draws its own arrows.
    if (own.form === wanted.form) return marksOf(wanted, own.form !== 'hermite');
    return [...marksOf(own, false), ...marksOf(wanted)];
  },

  workings({ scene, playing, words }) {
    const [own, wanted] = formsOf(scene);
    const hasU = usesU(scene);
    const local = words.parameter(+leadPlace(scene).local.toPrecision(14), playing);
    return [
      [
        `${hasU ? 'p' : 'S'}(t) = (1 t t² t³)`,
        ...matrix(wanted.form, 'power', words),
        column(wanted),
        hasU ? `t = ${local}` : '',
      ],
      [
        column(wanted, words),
        ...(own.form === wanted.form
          ? []
          : ['=', ...matrix(own.form, wanted.form, words), column(own, words)]),
      ],
    ];
  },

  tools: {
    form: ({ convertTo, words }, act) => ({
      kind: 'choice',
      name: words.say('forms'),
      value: convertTo,
      options: CUBIC_FORMS.map((value) => ({ value, label: words.name(value) })),
      spread: true,
      place: 'chips',
      set(value) {
        act.change({ convertTo: value as CubicForm });
        act.refit();
      },
    }),
  },
};
