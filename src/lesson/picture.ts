// What stands inside a figure's tag until the live figure replaces it, and wherever no script runs.
import { renderSVG } from '../entries/static.js';
import { COLORS } from '../render/plane/colors.js';
import { heightBeneath } from '../render/plane/panels.js';
import { escapeMarkup } from '../render/plane/svg.js';
import { sceneOf } from '../scenes/all.js';
import type { Actions } from '../scenes/feature.js';
import { sceneFrom } from '../scenes/inputs.js';
import { gather } from '../scenes/layout.js';
import { offerOf } from '../scenes/offer.js';
import { wordsOfScene, type DrawnScene } from '../scenes/scene-model.js';
import { stillLayout } from '../scenes/still.js';
import { svgFile } from './files.js';
import type { Figure } from './lesson.js';
import { addressOf, type Target } from './target.js';

const WIDTH = 640;
const THUMBNAIL_SIZE = [420, 280];

/** Of the live figure's parts, in pixels. The element makes up for what these miss. */
const HEIGHTS = { readout: 38, toolbar: 13, row: 38, workings: 130 };

const DARK_COLORS = Object.values(COLORS).map(([name, , dark]) => `--bezier-${name}:${dark}`);
const DARK_STYLE = `<style>@media screen and (prefers-color-scheme:dark){svg{${DARK_COLORS.join(';')}}}</style>`;

interface Room {
  /** The panels beneath the stage, in a wide figure and in a narrow one. */
  panels: { wide: number; narrow: number };
  /** The workings and the toolbar. */
  beneath: number;
}

function roomFor({ tag, attributes }: Figure): Room {
  const { model, staging } = sceneOf(tag);
  const { scene } = sceneFrom(model, attributes);
  const layout = stillLayout(model, staging, scene, wordsOfScene(model, scene, 'en'), [WIDTH]);
  const { row, chips } = offerOf(model, layout, {} as Actions<DrawnScene>);
  const hasWorkings = gather(layout, (feature, figure) => feature.workings?.(figure)).length > 0;
  const toolbar = HEIGHTS.toolbar + HEIGHTS.row * (row.length && chips.length ? 2 : 1);
  return {
    panels: {
      wide: heightBeneath(layout.panels, Infinity),
      narrow: heightBeneath(layout.panels, 0),
    },
    beneath: toolbar + (hasWorkings ? HEIGHTS.workings : 0),
  };
}

/** Its styles are inline, since a host may take no style sheet. An old browser keeps `auto`. */
function image(svg: string, { panels, beneath }: Room, target: Target): string {
  const narrow = `clamp(0px,(542px - 100cqw)*999,${panels.narrow - panels.wide}px)`;
  const height = `calc(var(--bezier-height,clamp(260px,54cqw,400px)) + ${panels.wide}px + ${narrow})`;
  const style = `display:block;width:100%;height:auto;height:${height};object-fit:contain;margin-bottom:${beneath}px`;
  return `<img src="${addressOf(svgFile(svg), target)}" alt="" style="${style}">`;
}

function drawn(
  tag: string,
  attributes: Figure['attributes'],
  { lang, followsScheme }: Target,
  [width, height]: number[],
): string {
  const follows = followsScheme && !/^(light|dark)$/.test(attributes.theme);
  const svg = renderSVG(tag, attributes, {
    width,
    height,
    lang,
    colors: follows ? 'variables' : 'fixed',
  });
  return follows ? svg.replace('>', `>${DARK_STYLE}`) : svg;
}

/** The address of a small picture of a figure. */
export const thumbnail = (tag: string, attributes: Figure['attributes'], target: Target): string =>
  addressOf(svgFile(drawn(tag, attributes, target, THUMBNAIL_SIZE)), target);

/** A scene's name, where its readout will be, over its picture. */
export function scenePicture(figure: Figure, name: string, target: Target): string {
  const line = `display:block;overflow:hidden;height:${HEIGHTS.readout}px;line-height:${HEIGHTS.readout}px`;
  const picture = image(
    drawn(figure.tag, figure.attributes, target, [WIDTH]),
    roomFor(figure),
    target,
  );
  return `<span class="bezier-picture" style="display:grid;container-type:inline-size"><span style="${line}">${escapeMarkup(name)}</span>${picture}</span>`;
}
