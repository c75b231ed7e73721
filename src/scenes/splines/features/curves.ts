// The curves themselves, and the legend that switches them.
import { boxOf, extentOf } from '../../../core/box.js';
import { pointAt } from '../../../core/curve/bernstein.js';
import { add } from '../../../core/vector.js';
import { label, line } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { present } from '../../feature.js';
import { allows } from '../../model.js';
import { stepped } from '../../steps.js';
import { KIND_NAMES, KINDS } from '../kinds/table.js';
import { spansOf } from '../measure.js';
import { fineness, isCrowded, shownKinds, type SplineFeature } from '../scene.js';
import { stroke, styleOf } from '../strokes.js';

export const curves = KIND_NAMES.map((name): SplineFeature => {
  const { marks, handles, tools, reaches } = KINDS[name];
  return {
    applies: (scene) => shownKinds(scene).includes(name),
    handles,
    tools,

    content(figure) {
      const { points } = figure;
      if (!points[0] || isCrowded(figure)) return [];
      const [box, size] = [boxOf(points), extentOf(points)];
      // A polynomial's wildest swings may leave the view, or the points would shrink to a speck.
      const onCurve = spansOf(figure, name)
        .flatMap(({ curve, weights }) => stepped(6, (t) => pointAt(curve, t, weights)))
        .filter((point) => contains(box, point, -size / 2));
      return [
        ...onCurve,
        ...(reaches?.(figure) ?? []).filter((point) => contains(box, point, -4 * size)),
      ];
    },

    marks(figure) {
      const style = styleOf(figure, name);
      const fitted = {
        ...style,
        width: style.width! * fineness(figure),
        solid: !isCrowded(figure),
      };
      return [...present(marks?.(figure)), stroke(spansOf(figure, name), figure, fitted)];
    },
  };
});

export const legend: SplineFeature = {
  tools: {
    kinds: ({ scene, kinds, off, controls, words }, act) =>
      (controls ? kinds : [...new Set([...kinds, ...KIND_NAMES])]).map((name) => {
        const on = shownKinds(scene).includes(name);
        return {
          kind: 'switch',
          label: words.name(name),
          on,
          sample: styleOf(scene, name),
          lesser: !kinds[1] || !kinds.includes(name),
          run: () =>
            act.change({
              kinds: [...new Set([...kinds, name])],
              off: on ? [...off, name] : off.filter((other) => other !== name),
            }),
        };
      }),
  },

  // For pictures, and figures that have no toolbar to serve as their legend.
  overlay({ scene, viewport, words, exporting }) {
    if (!scene.kinds[1] || (!exporting && allows(scene, 'kinds'))) return [];
    let at = [16, 12];
    return shownKinds(scene).flatMap((name) => {
      const text = words.name(name);
      const width = 54 + 7 * text.length;
      if (at[0] + width > viewport.rect[1][0]) at = [16, at[1] + 18];
      const start = at;
      at = add(at, [width, 0]);
      return [
        line([start, add(start, [28, 0])], styleOf(scene, name)),
        label(start, text, { color: 'muted', align: 'start', offset: [38, 0] }),
      ];
    });
  },
};
