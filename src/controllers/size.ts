import type { Point } from '../core/types.js';
import { Controller, type Host } from './controller.js';

/** The stage's size in CSS pixels, and how many device pixels each of those covers. */
export class SizeController extends Controller {
  size: Point = [0, 0];
  density = 1;
  #stage?: HTMLElement;
  #observer?: ResizeObserver;
  #resolution?: MediaQueryList;
  #onChange: () => void;

  constructor(host: Host, onChange: () => void) {
    super(host);
    this.#onChange = onChange;
  }

  hostConnected(): void {
    this.#observer = new ResizeObserver(this.refresh);
    if (this.#stage) this.#observer.observe(this.#stage);
    this.#watchResolution();
    // A CSS transform reaches no observer, so look again whenever one may have changed.
    for (const type of ['resize', 'transitionend', 'animationend']) {
      this.listen(window, type, this.refresh);
    }
    this.listen(this.host, 'pointerenter', this.refresh);
    const restyled = new MutationObserver(this.refresh);
    for (let node: Node = this.host; node; node = node.parentNode ?? (node as ShadowRoot).host) {
      restyled.observe(node, { attributeFilter: ['style', 'class'] });
    }
    this.untilDisconnected(() => {
      restyled.disconnect();
      this.#observer!.disconnect();
      this.#resolution!.onchange = null;
    });
  }

  observe(stage: HTMLElement): void {
    this.#stage = stage;
    this.#observer?.observe(stage);
    this.measure();
  }

  /** Returns whether anything changed. */
  measure(): boolean {
    const stage = this.#stage;
    if (!stage) return false;
    const size = [stage.clientWidth, stage.clientHeight];
    const magnified = stage.getBoundingClientRect().width / size[0];
    // clientWidth is rounded, which must not pass for a transform.
    const density = devicePixelRatio * (Math.abs(magnified - 1) > 0.005 ? magnified : 1) || 1;
    const changed = density !== this.density || `${size}` !== `${this.size}`;
    this.size = size;
    this.density = density;
    return changed;
  }

  refresh = (): void => {
    if (this.measure()) this.#onChange();
  };

  toClient([x, y]: Point): Point {
    const { left, top, width, height } = this.#stage!.getBoundingClientRect();
    return [left + (x * width) / (this.size[0] || 1), top + (y * height) / (this.size[1] || 1)];
  }

  fromClient({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.#stage!.getBoundingClientRect();
    return [((clientX - left) * this.size[0]) / width, ((clientY - top) * this.size[1]) / height];
  }

  #watchResolution(): void {
    if (this.#resolution) this.#resolution.onchange = null;
    this.#resolution = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.#resolution.onchange = (): void => {
      this.#watchResolution();
      this.refresh();
    };
  }
}
