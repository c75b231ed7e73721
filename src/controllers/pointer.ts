import type { Point } from '../core/types.js';
import { distance, lerp, subtract } from '../core/vector.js';
import type { Gesture, Press } from '../scenes/feature.js';
import { Controller, type Host } from './controller.js';

interface PointerTarget {
  pixelOf(event: MouseEvent): Point;
  press(press: Press, time: number): Gesture;
  hover(pixel?: Point): void;
  /** Magnify by `factor` about `pixel`, then slide by `shift` pixels. */
  zoom(factor: number, pixel: Point, shift: Point): void;
}

/** A press that strays less than this many pixels is a tap. */
const SLOP = { touch: 7, other: 3 };

/** Turns the stage's pointer and wheel events into gestures and zooms. */
export class PointerController extends Controller {
  #target: PointerTarget;
  #pointers = new Map<number, Point>();
  #gesture?: Gesture;
  #moved = false;

  constructor(host: Host, target: PointerTarget) {
    super(host);
    this.#target = target;
  }

  get active(): boolean {
    return !!this.#gesture;
  }

  hostConnected(): void {
    this.untilDisconnected(() => this.cancel());
  }

  /** The stage lives and dies with the host, so its listeners need no removing. */
  attach(stage: HTMLElement): void {
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void => stage.addEventListener(type, listener, { passive: false });

    on('pointerdown', (event) => this.#down(event, stage));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#finish(event, this.#moved ? 'end' : 'tap'));
    on('pointercancel', (event) => this.#finish(event, 'cancel'));
    on('lostpointercapture', (event) => event.target === stage && this.#finish(event, 'cancel'));
    on('pointerleave', () => this.#target.hover());
    // Gestures set the focus themselves, and must not select text.
    on('mousedown', (event) => event.preventDefault());
    on('touchstart', (event) => {
      if (!this.#gesture?.claimsTouch && this.#pointers.size < 2) return;
      if (event.cancelable) event.preventDefault();
      event.stopPropagation();
    });
    on('wheel', (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      // A pinch on a trackpad sends many small steps, a mouse wheel few large ones.
      const step =
        Math.sign(event.deltaY) * Math.min(25, Math.abs(event.deltaY) * (event.deltaMode ? 10 : 1));
      this.#target.zoom(Math.exp(-step / 100), this.#target.pixelOf(event), [0, 0]);
    });
  }

  cancel(): void {
    this.#pointers.clear();
    this.#stop('cancel');
  }

  #pressOf(event: PointerEvent, pixel: Point): Press {
    const { pixelOf } = this.#target;
    return {
      pixel,
      pointer: event.pointerType,
      shift: event.shiftKey,
      middle: event.button === 1,
      get trail(): Point[] {
        // Only secure pages have coalesced events, and made-up events have none.
        const moves = event.getCoalescedEvents?.();
        return moves?.length ? moves.map(pixelOf) : [pixel];
      },
    };
  }

  #down(event: PointerEvent, stage: HTMLElement): void {
    if (event.button > 1) return;
    if (event.isPrimary) this.cancel();
    const pixel = this.#target.pixelOf(event);
    this.#pointers.set(event.pointerId, pixel);
    if (event.isTrusted) stage.setPointerCapture(event.pointerId);
    // A carousel around the figure must not start a drag of its own.
    event.stopPropagation();
    this.#stop('cancel');
    if (this.#pointers.size === 1)
      this.#gesture = this.#target.press(this.#pressOf(event, pixel), event.timeStamp);
  }

  #move(event: PointerEvent): void {
    const pixel = this.#target.pixelOf(event);
    const before = this.#pointers.get(event.pointerId);
    if (!before) return this.#target.hover(pixel);
    const other = [...this.#pointers.values()].find((point) => point !== before);
    if (other) {
      const [from, to] = [lerp(before, other, 0.5), lerp(pixel, other, 0.5)];
      const factor = (distance(pixel, other) + 1) / (distance(before, other) + 1);
      this.#target.zoom(factor, from, subtract(to, from));
    } else {
      this.#moved ||=
        distance(pixel, before) >= SLOP[event.pointerType === 'touch' ? 'touch' : 'other'];
      if (!this.#moved) return;
      this.#gesture?.move?.(this.#pressOf(event, pixel));
    }
    this.#pointers.set(event.pointerId, pixel);
  }

  #finish(event: PointerEvent, how: 'tap' | 'end' | 'cancel'): void {
    if (this.#pointers.delete(event.pointerId)) this.#stop(how);
  }

  #stop(how: 'tap' | 'end' | 'cancel'): void {
    const gesture = this.#gesture;
    this.#gesture = undefined;
    this.#moved = false;
    gesture?.[how]?.();
  }
}
