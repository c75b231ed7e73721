import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { add, clamp } from '../../core/vector.js';
import { label, line, type Mark } from './marks.js';
import { toSheet, type Sheet } from './shapes.js';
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
  margin?: Margin;
  marks(view: Viewport): Mark[];
}

export type PlacedPanel = Panel & { view: Viewport };

/** Below this stage width, every panel goes beneath the figure. */
export const NARROW = 540;
export const PANEL_HEIGHT = 150;

/** Shares out the stage. Returns what is left for the figure, and each panel with its viewport. */
export function placePanels(panels: Panel[], [width, height]: Point): [Box, PlacedPanel[]] {
  const beneath = panels.filter((panel) => panel.wide || width < NARROW);
  const beside = panels.filter((panel) => !beneath.includes(panel));
  const rowHeight = Math.floor(Math.min(PANEL_HEIGHT, height / (beneath.length + 1.3)));
  const bottom = height - beneath.length * rowHeight;
  const right = width - (beside.length && Math.round(clamp(width * 0.32, 200, 320)));
  const placed = panels.map((panel) => {
    const isBeside = beside.includes(panel);
    const size = isBeside ? bottom / beside.length : rowHeight;
    const top = isBeside ? beside.indexOf(panel) * size : bottom + beneath.indexOf(panel) * size;
    const rect: Box = [
      [isBeside ? right : 0, top],
      [width, top + size],
    ];
    const margin = panel.margin ?? [24, 40, 24, 28];
    return { ...panel, view: fitViewport(panel.box, rect, margin, panel.stretch) };
  });
  return [
    [
      [0, 0],
      [right, bottom],
    ],
    placed,
  ];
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
