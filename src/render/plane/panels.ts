import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { add, clamp } from '../../core/vector.js';
import { label, line, type Mark } from './marks.js';
import type { Sheet } from './shapes.js';
import { toSheet } from './sheet.js';
import { fitViewport, inPixels, type Margin, type Viewport } from './viewport.js';

/** A small plot beside the figure, or beneath it on a narrow stage. */
export interface Panel {
  name: string;
  title: string;
  /** The coordinates that it shows. */
  box: Box;
  /** Fill the panel, with a different scale on each axis. */
  stretch?: boolean;
  /** Beneath the figure at any width. */
  wide?: boolean;
  /** Lies over the figure instead, in this part of the figure's rectangle, and has no frame. */
  inset?(figure: Box): Box;
  /** In pixels, when it is beneath the figure. */
  height?: number;
  margin?: Margin;
  marks(view: Viewport): Mark[];
}

export type PlacedPanel = Panel & { view: Viewport };

/** Below this stage width, every panel goes beneath the figure. */
const NARROW = 540;
const PANEL_HEIGHT = 150;
/** Panels shrink rather than leave the figure less than this, in proportion. */
const FIGURE_HEIGHT = 195;

const beneathAt = (panels: Panel[], width: number): Panel[] =>
  panels.filter(({ inset, wide }) => !inset && (wide || width < NARROW));

const heightOf = (panels: Panel[]): number =>
  panels.reduce((sum, { height = PANEL_HEIGHT }) => sum + height, 0);

/** The height that panels add to a stage of this width. */
export const heightBeneath = (panels: Panel[], width: number): number =>
  heightOf(beneathAt(panels, width));

/** Shares out the stage. Returns what is left for the figure, and each panel with its viewport. */
export function placePanels(panels: Panel[], [width, height]: Point): [Box, PlacedPanel[]] {
  const beneath = beneathAt(panels, width);
  const beside = panels.filter((panel) => !panel.inset && !beneath.includes(panel));
  const squeeze = Math.min(1, height / (heightOf(beneath) + FIGURE_HEIGHT));
  /** Where the panel with this index among those beneath begins. */
  const topOf = (index: number): number =>
    height - Math.floor(squeeze * heightOf(beneath.slice(index)));
  const bottom = topOf(0);
  const right = width - (beside.length && Math.round(clamp(width * 0.32, 200, 320)));
  // prettier-ignore
  const figure: Box = [[0, 0], [right, bottom]];
  const rectOf = (panel: Panel): Box => {
    const [row, place] = [beneath.indexOf(panel), beside.indexOf(panel)];
    const size = bottom / beside.length;
    // prettier-ignore
    return row < 0
      ? [[right, place * size], [width, (place + 1) * size]]
      : [[0, topOf(row)], [width, topOf(row + 1)]];
  };
  const placed = panels.map((panel) => {
    const rect = panel.inset?.(figure) ?? rectOf(panel);
    const margin = panel.margin ?? [24, 40, 24, 28];
    return { ...panel, view: fitViewport(panel.box, rect, margin, panel.stretch) };
  });
  return [figure, placed];
}

/** A panel's title and the rule that parts it from its neighbours. */
export function panelFrame({ title, view: { rect } }: PlacedPanel): Sheet {
  const [[left, top], [right, bottom]] = rect;
  const corner = add(rect[0], [0.5, 0.5]);
  const rule = [
    ...(left ? [[corner[0], bottom]] : []),
    corner,
    ...(top ? [[right, corner[1]]] : []),
  ];
  return toSheet(
    [
      line(rule, { color: 'muted', width: 1, opacity: 0.25 }),
      label(corner, title, { color: 'muted', align: 'start', offset: [16, 19], size: 13 }),
    ],
    inPixels(rect),
  );
}
