import { Controller } from './controller.js';

/** Drawing starts this many pixels before a figure scrolls in, so that it never arrives blank. */
const LEAD = 100;

/** Whether the host is on screen or being printed. */
export class VisibilityController extends Controller {
  #onScreen?: boolean;
  #printing = false;
  /** By default the host updates. */
  onShow = (): void => this.host.requestUpdate();

  get visible(): boolean {
    if (this.#onScreen === undefined) {
      // The observer first reports after a frame, too late for the first paint.
      const { top, bottom, width } = this.host.getBoundingClientRect();
      this.#onScreen = width > 0 && bottom > -LEAD && top < innerHeight + LEAD;
    }
    return this.#onScreen || this.#printing;
  }

  hostConnected(): void {
    this.#onScreen = undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        const before = this.#onScreen;
        this.#onScreen = entries.at(-1)!.isIntersecting;
        if (this.#onScreen && !before) this.onShow();
      },
      { rootMargin: `${LEAD}px` },
    );
    observer.observe(this.host);
    this.untilDisconnected(() => {
      observer.disconnect();
      this.#onScreen = false;
    });
    this.listen(window, 'beforeprint', () => {
      this.#printing = true;
      this.onShow();
      this.#printing = false;
    });
  }
}
