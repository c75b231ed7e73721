// The sliders and keys for u and v, and their playback.
import { clamp } from '../../../core/vector.js';
import { roundTo } from '../../../render/plane/viewport.js';
import type { Actions } from '../../feature.js';
import { parameterSlider, playButton } from '../../features/parameter.js';
import type { KeyPress, Tool } from '../../tools.js';
import {
  DIRECTIONS,
  isBlank,
  isCurve,
  isRevolved,
  type SurfaceFeature,
  type SurfaceFigure,
  type SurfaceScene,
} from '../scene.js';
import { directionOf, parametersOf, shapeOf, sharesOf } from '../shape.js';

/** The seconds that u and v take to cross. They differ, so that the point roams over the surface. */
const CROSSING = [6.5, 4];

/** The share of its range that a key moves a parameter. */
const KEY_STEP = 0.02;

/** Within the ranges, and to about a hundredth of them, so that what is shown can be checked by hand. */
export function tidyPlace(scene: SurfaceScene, parameters: number[]): Partial<SurfaceScene> {
  const [u, v] = shapeOf(scene).breaks.map((breaks, i) => {
    const [from, to] = [breaks[0], breaks.at(-1)!];
    return clamp(
      roundTo(parameters[i], 10 ** Math.floor(Math.log10((to - from) / 100) + 1e-9)),
      from,
      to,
    );
  });
  return { u, v };
}

/** So many presses of a key on, in u and in v. One that does not move keeps all its digits. */
export function steppedPlace(scene: SurfaceScene, by: number[]): Partial<SurfaceScene> {
  const shares = sharesOf(scene).map((share, i) => share + KEY_STEP * by[i]);
  const { u, v } = tidyPlace(scene, shapeOf(scene).parametersAt(...shares));
  return { ...(by[0] && { u }), ...(by[1] && { v }) };
}

/** A tool that is idle keeps its keys. */
const withKeys = ({ controls }: SurfaceFigure, tool: Tool): Tool =>
  tool.idle && !controls ? { kind: 'unseen', keys: tool.keys } : tool;

const slider =
  (direction: number) =>
  (figure: SurfaceFigure, act: Actions<SurfaceScene>): Tool | false => {
    const { scene, controls } = figure;
    if (isBlank(scene) || (!controls && isCurve(scene) && direction !== directionOf(scene)))
      return false;
    const { name } = DIRECTIONS[direction];
    const breaks = shapeOf(scene).breaks[direction];

    const run = ({ key }: KeyPress): void => {
      act.pause();
      act.change(
        steppedPlace(scene, [0, 0].with(+'<>'.includes(key), '.>'.includes(key) ? 1 : -1)),
      );
      act.say();
    };
    const range = {
      name,
      value: parametersOf(scene)[direction],
      min: breaks[0],
      max: breaks.at(-1),
      fieldsAt: (value: number) => ({ [name]: value }),
    };
    const tool = {
      ...parameterSlider(figure, act, range),
      // The keys of both are listed once, with the first that is offered.
      keys:
        direction && (controls?.includes('u') ?? !directionOf(scene))
          ? []
          : [{ keys: ', . < >', help: 'stepKeys', run } as const],
    };
    // On a surface the point itself is dragged, so by default its parameters are only typed.
    const field = {
      ...tool,
      kind: 'number',
      label: name,
      value: figure.playing ? +tool.value.toFixed(2) : tool.value,
      set: (to: number) => tool.set && tool.set(to, true),
    } as const;
    return withKeys(figure, controls || isCurve(scene) ? tool : field);
  };

export const parameters: SurfaceFeature = {
  tools: {
    play: (figure, act) =>
      withKeys(figure, playButton({ ...figure, usesT: figure.usesT || isRevolved(figure) }, act)),
    u: slider(0),
    v: slider(1),
  },
  onPlay: ({ usesT, show }) => (usesT ? {} : { show: [...show, 'construction'] }),
  onPause: ({ scene }) => tidyPlace(scene, parametersOf(scene)),
  advance({ scene, usesT, headings }, seconds) {
    const shares = sharesOf(scene).map((share, i) => share + (headings[i] * seconds) / CROSSING[i]);
    const [u, v] = shapeOf(scene).parametersAt(...shares.map((share) => clamp(share, 0, 1)));
    const turned = shares.map((share, i) => (share < 0 ? 1 : share > 1 ? -1 : headings[i]));
    return usesT ? { u, v, headings: turned } : undefined;
  },
};
