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
import type { Working } from '../scenes/tools.js';
import { svgFile } from './files.js';
import { EXERCISE_TAG, type Figure } from './lesson.js';
import { addressOf, type Target } from './target.js';

const WIDTH = 640;
/** A narrow drawing has bold lines when it is shrunk, but stacks its panels. */
const THUMBNAIL_WIDTHS = { plain: 390, withPanels: 546 };

/** Of the live figure's parts, in pixels. The element makes up for what these miss. */
const HEIGHTS = { readout: 38, toolbar: 13, row: 38, line: 20 };
/** The workings scroll beyond these. */
const MOST_WORKINGS = { wide: 240, narrow: 320 };

/** A height in a wide figure, and in a narrow one. */
type Heights = Record<'wide' | 'narrow', number>;

interface Room {
  /** The panels beneath the stage. */
  panels: Heights;
  /** The workings and the toolbar. */
  beneath: Heights;
}

const NO_ROOM: Room = { panels: { wide: 0, narrow: 0 }, beneath: { wide: 0, narrow: 0 } };

const linesOf = (part: Working[number]): number =>
  typeof part === 'object' && 'rows' in part
    ? part.rows.length + +!!part.head + +!!part.caption
    : 0;

/** A working is as tall as its tallest table. On a phone it wraps, and is about twice that. */
function workingsHeight(workings: Working[], width: keyof Heights): number {
  const lines = workings.reduce((sum, parts) => sum + Math.max(1, ...parts.map(linesOf)), 0);
  const height = HEIGHTS.line * (1 + lines * (width === 'narrow' ? 2 : 1));
  return lines && Math.min(height, MOST_WORKINGS[width]);
}

/** The one height or the other, by the width of the picture's container. */
const byWidth = ({ wide, narrow }: Heights): string =>
  `${wide}px + clamp(0px,(542px - 100cqw)*999,${narrow - wide}px)`;

function roomFor({ tag, attributes }: Pick<Figure, 'tag' | 'attributes'>): Room {
  const { model, staging } = sceneOf(tag);
  const { scene } = sceneFrom(model, attributes);
  const layout = stillLayout(model, staging, scene, wordsOfScene(model, scene, 'en'), [WIDTH]);
  const { row, chips } = offerOf(model, layout, {} as Actions<DrawnScene>);
  const workings = gather(layout, (feature, figure) => feature.workings?.(figure));
  const toolbar = HEIGHTS.toolbar + HEIGHTS.row * (row.length && chips.length ? 2 : 1);
  // On a phone each slider has a row of its own.
  const moreRows = Math.max(0, row.filter(({ kind }) => kind === 'slider').length - 1);
  return {
    panels: {
      wide: heightBeneath(layout.panels, Infinity),
      narrow: heightBeneath(layout.panels, 0),
    },
    beneath: {
      wide: toolbar + workingsHeight(workings, 'wide'),
      narrow: toolbar + HEIGHTS.row * moreRows + workingsHeight(workings, 'narrow'),
    },
  };
}

/** The attributes' own theme comes before the page's. */
const targetFor = ({ theme }: Figure['attributes'], target: Target): Target =>
  /^(light|dark)$/.test(theme) ? { ...target, followsScheme: false } : target;

/** A light drawing gets a rule for each of its colours, which turns it on dark paper. */
function addressFor(svg: string, target: Target): string {
  if (!target.followsScheme) return addressOf(svgFile(svg), target);
  const rules = Object.values(COLORS).flatMap(([, light, dark]) =>
    ['fill', 'stroke']
      .filter((paint) => svg.includes(`${paint}="${light}"`))
      .map((paint) => `[${paint}="${light}"]{${paint}:${dark}}`),
  );
  const style = `<style>@media screen and (prefers-color-scheme:dark){${rules.join('')}}</style>`;
  return addressOf(svgFile(svg.replace('>', `>${style}`)), target);
}

/** As tall as the live stage. Its styles are inline, since a host may take no style sheet. */
export function image(
  svg: string,
  description: string,
  target: Target,
  { panels, beneath } = NO_ROOM,
): string {
  const height = `calc(var(--bezier-height,clamp(260px,54cqw,400px)) + ${byWidth(panels)})`;
  // An old browser keeps `auto`.
  const style = `display:block;width:100%;height:auto;height:${height};object-fit:contain;margin-bottom:calc(${byWidth(beneath)})`;
  return `<img src="${addressFor(svg, target)}" alt="${escapeMarkup(description)}" style="${style}">`;
}

export const placeholder = (content: string): string =>
  `<span class="bezier-picture" style="display:grid;grid-template-columns:100%;container-type:inline-size">${content}</span>`;

/** The address of a small picture of a figure. */
export function thumbnail(tag: string, attributes: Figure['attributes'], target: Target): string {
  const hasPanels = tag !== EXERCISE_TAG && roomFor({ tag, attributes }).panels.narrow > 0;
  const width = THUMBNAIL_WIDTHS[hasPanels ? 'withPanels' : 'plain'];
  return addressFor(
    renderSVG(tag, attributes, { width, height: (width * 2) / 3, lang: target.lang }),
    target,
  );
}

/** A scene's name, where its readout will be, over its picture. */
export function scenePicture(figure: Figure, name: string, target: Target): string {
  const { tag, attributes } = figure;
  const line = `display:block;overflow:hidden;height:${HEIGHTS.readout}px;line-height:${HEIGHTS.readout}px`;
  const svg = renderSVG(tag, attributes, { width: WIDTH, lang: target.lang });
  const picture = image(
    svg,
    name ? '' : (attributes.label ?? ''),
    targetFor(attributes, target),
    roomFor(figure),
  );
  return placeholder(`<span style="${line}">${escapeMarkup(name)}</span>${picture}`);
}
