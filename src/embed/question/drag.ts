// Points that fill a Moodle question's boxes. The boxes are the only state: Moodle saves, restores
// and marks them, and they can be typed into where no script runs.
import type { Point } from '../../core/types.js';
import { clamp, lerp } from '../../core/vector.js';
import type { Board } from './board.js';

const COLOR = '#0a5fd6';
const CURVE_STEPS = 64;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const HANDLE_STYLE = `position:absolute;width:44px;height:44px;margin:-22px;padding:0;border:0;border-radius:50%;touch-action:none;cursor:grab;color:${COLOR};background:radial-gradient(circle,#fff 4.5px,${COLOR} 5.5px 8px,transparent 9px)`;
const NAME_STYLE =
  'position:absolute;left:30px;bottom:26px;font:italic 16px/1 serif;white-space:nowrap;text-shadow:0 0 3px #fff,0 0 3px #fff';

const pointAt = (points: Point[], t: number): Point =>
  points.length > 1
    ? pointAt(
        points.slice(1).map((point, i) => lerp(points[i], point, t)),
        t,
      )
    : points[0];

const sampled = (curve: Point[]): Point[] =>
  Array.from({ length: CURVE_STEPS + 1 }, (_, i) => pointAt(curve, i / CURVE_STEPS));

function addLayer(frame: HTMLElement): SVGElement {
  const layer = frame.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  layer.setAttribute('viewBox', '0 0 100 100');
  layer.setAttribute('preserveAspectRatio', 'none');
  layer.setAttribute('aria-hidden', 'true');
  layer.style.cssText = `position:absolute;left:0;top:0;width:100%;height:100%;fill:none;stroke:${COLOR}`;
  return layer;
}

function addHandle(frame: HTMLElement, name: string): HTMLButtonElement {
  const handle = frame.appendChild(document.createElement('button'));
  const label = handle.appendChild(document.createElement('span'));
  handle.type = 'button';
  handle.style.cssText = HANDLE_STYLE;
  label.style.cssText = NAME_STYLE;
  label.textContent = name;
  return handle;
}

/** `frame` holds just the picture. `boxes` are the x and y of each point in turn. */
export function makeDraggable(frame: HTMLElement, board: Board, boxes: HTMLInputElement[]): void {
  const [low, high] = board.box;
  const span = [high[0] - low[0], high[1] - low[1]];
  const layer = addLayer(frame);
  const handles = board.points.map(({ name }) => addHandle(frame, name));

  const read = (index: number): Point =>
    board.points[index].at.map((start, axis) => {
      const typed = parseFloat(boxes[2 * index + axis].value.replace(',', '.'));
      return isFinite(typed) ? typed : start;
    });
  const toPercent = ([x, y]: Point): Point => [
    (100 * (x - low[0])) / span[0],
    (100 * (high[1] - y)) / span[1],
  ];

  const draw = (): void => {
    handles.forEach((handle, index) => {
      const [left, top] = toPercent(read(index)).map((share) => `${clamp(share, 0, 100)}%`);
      Object.assign(handle.style, { left, top });
      handle.setAttribute('aria-label', `${board.points[index].name} (${read(index).join(', ')})`);
    });
    layer.innerHTML = board.follows
      .map(({ kind, through }) => {
        const stops = through.map((stop) => (typeof stop === 'number' ? read(stop) : stop));
        const run = (kind === 'curve' ? sampled(stops) : stops).map(toPercent).join(' ');
        return `<polyline points="${run}" stroke-width="${kind === 'curve' ? 3 : 1}" vector-effect="non-scaling-stroke"/>`;
      })
      .join('');
  };

  /** It fills every box, since a point that is right where it starts will never be moved. */
  const move = (moved: number, to: Point): void => {
    boxes.forEach((box, i) => {
      const [index, axis] = [i >> 1, i & 1];
      if (index !== moved && box.value) return;
      const value = index === moved ? clamp(to[axis], low[axis], high[axis]) : read(index)[axis];
      box.value = `${+value.toFixed(board.decimals)}`;
      // Moodle's autosave listens for this.
      box.dispatchEvent(new Event('change', { bubbles: true }));
    });
    draw();
  };

  handles.forEach((handle, index) => {
    // In review the boxes are read-only.
    if (boxes[0].readOnly || boxes[0].disabled) {
      handle.disabled = true;
      handle.style.pointerEvents = 'none';
      return;
    }
    let grip: Point;
    handle.onpointerdown = ({ pointerId, clientX, clientY }): void => {
      const { left, top, width, height } = handle.getBoundingClientRect();
      grip = [clientX - left - width / 2, clientY - top - height / 2];
      handle.setPointerCapture(pointerId);
    };
    handle.onpointermove = ({ pointerId, clientX, clientY }): void => {
      if (!handle.hasPointerCapture(pointerId)) return;
      const { left, top, width, height } = frame.getBoundingClientRect();
      move(index, [
        low[0] + (span[0] * (clientX - grip[0] - left)) / width,
        high[1] - (span[1] * (clientY - grip[1] - top)) / height,
      ]);
    };
    handle.onkeydown = (event): void => {
      const direction = ARROWS[event.key];
      if (!direction) return;
      event.preventDefault();
      const stride = 10 ** -board.decimals * (event.shiftKey ? 50 : event.altKey ? 1 : 10);
      move(
        index,
        read(index).map((value, axis) => value + stride * direction[axis]),
      );
    };
  });
  for (const box of boxes) box.addEventListener('input', draw);
  draw();
}
