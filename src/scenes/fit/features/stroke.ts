// The stroke: its ink, and drawing a new one.
import { extentOf } from '../../../core/box.js';
import { MAX_STROKE_SAMPLES } from '../../../core/limits.js';
import type { Point } from '../../../core/types.js';
import { distance } from '../../../core/vector.js';
import { line, type Style } from '../../../render/plane/marks.js';
import { roundTo } from '../../../render/plane/viewport.js';
import type { Actions, Gesture, Press } from '../../feature.js';
import { countIsFree } from '../../model.js';
import { remembered } from '../../remembered.js';
import { isFitted, sizeOf, toleranceOf } from '../result.js';
import { NEAR, type FitFeature, type FitFigure, type FitScene } from '../scene.js';

/** The stroke without the samples that are too close to tell apart, at this size of a pixel. */
export const inkOf = remembered((points: Point[], pixel: number) => {
  let [last] = points;
  return points.filter(
    (at, i) => (!i || !points[i + 1] || distance(at, last) > pixel) && (last = at),
  );
});

function inkStyle(scene: FitScene): Style {
  if (!isFitted(scene)) return { color: 'ink', width: 2.5 };
  return scene.method === 'piecewise'
    ? { color: 'ink', opacity: 0.55, solid: true }
    : { color: 'muted', width: 6, opacity: 0.35, solid: true };
}

export const ink: FitFeature = {
  marks: (figure) => [line(inkOf(figure.points, figure.viewport.pixel), inkStyle(figure))],
};

/** No hand ends a loop exactly where it began, so one that ends within `reach` is led back there. */
function closeIfNear(stroke: Point[], reach: number): Point[] {
  const [start] = stroke;
  const gap = distance(start, stroke.at(-1)!);
  if (!gap || gap > reach || extentOf(stroke) < 8 * reach) return stroke;
  // Turning for home from further out keeps the turn gentle.
  const last = stroke.findLastIndex((point) => distance(point, start) > 3 * gap);
  return [...stroke.slice(0, last + 1), start];
}

/**
 * Wherever a hint says to draw, a finger draws in any direction. Otherwise a swipe up or down
 * scrolls the page, and only one that sets off sideways draws.
 */
const claimsTouch = (scene: FitScene): boolean => scene.claimsTouch ?? !sizeOf(scene);

function drawingFrom(figure: FitFigure, press: Press, act: Actions<FitScene>): Gesture {
  const { pixel, fromPixel } = figure.viewport;
  const digit = 10 ** Math.floor(Math.log10(pixel / 4));
  const sampleOf = (at: Point): Point => fromPixel(at).map((value) => roundTo(value, digit));
  // A hand shakes as much in a small stroke as in a large one, so the tolerance stays.
  const tolerance = figure.tolerance ?? (toleranceOf(figure) || +(4 * pixel).toPrecision(2));
  let points = [sampleOf(press.pixel)];
  return {
    claimsTouch: claimsTouch(figure) || press.pointer === 'pen',
    move({ trail }): void {
      points = [...points, ...trail.map(sampleOf)].slice(0, MAX_STROKE_SAMPLES);
      act.adjust({ isDrawing: true, claimsTouch: claimsTouch(figure) });
      act.change({ points }, false);
    },
    end(): void {
      act.adjust({ isDrawing: false });
      act.change({ points: closeIfNear(points, NEAR * pixel), tolerance });
    },
    cancel(): void {
      act.cancel();
      act.adjust({ isDrawing: false });
    },
    // While the samples show, a tap adds one.
    ...(!figure.show.includes('samples') && {
      tap(): void {
        act.adjust({
          wasTapped: true,
          claimsTouch: claimsTouch(figure) || press.pointer === 'touch',
        });
        act.say(figure.words.say('tapHint'));
      },
    }),
  };
}

export const drawing: FitFeature = {
  applies: countIsFree,
  press: (figure, press, act) => !press.middle && drawingFrom(figure, press, act),
  pointing: (figure) => ({
    touchAction: claimsTouch(figure) || figure.pointer === 'pen' ? 'none' : 'pan-y',
    cursor: 'crosshair',
  }),
  hint({ scene, points, wasTapped, isDrawing, words }) {
    const isBlank = !isDrawing && (wasTapped || !sizeOf(scene));
    return isBlank && words.say(wasTapped || points[0] ? 'tapHint' : 'hint');
  },
  reading({ scene, earlier, pointer, words }) {
    const needsTap = pointer === 'touch' && !claimsTouch(scene);
    return [!earlier && isFitted(scene) && words.say(needsTap ? 'inviteTap' : 'invite')];
  },
  tools: {
    draw: (figure, act) =>
      countIsFree(figure) && {
        kind: 'switch',
        label: figure.words.say('draw'),
        on: claimsTouch(figure),
        run: () => act.adjust({ claimsTouch: !claimsTouch(figure), wasTapped: false }),
        place: 'chips',
        idle: figure.pointer !== 'touch',
      },
  },
};
