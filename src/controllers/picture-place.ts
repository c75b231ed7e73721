import { clamp } from '../core/vector.js';
import { Controller } from './controller.js';

/** In pixels. Beyond this, a stage that makes up the difference would look wrong. */
const [MOST_SHRINKING, MOST_GROWTH] = [100, 120];

/**
 * A figure that replaces its picture takes the very room that the picture had, so the page stays
 * still. How its toolbar wraps cannot be known beforehand, so the stage makes up the difference.
 */
export class PicturePlace extends Controller {
  #height = 0;

  /** Call while the picture still shows, before the host has a shadow root. */
  measure(): void {
    if (this.host.shadowRoot || !this.host.querySelector('.bezier-picture')) return;
    const content = new Range();
    content.selectNodeContents(this.host);
    this.#height = content.getBoundingClientRect().height;
  }

  hostConnected(): void {
    if (this.#height) this.#find('.pending')?.style.setProperty('height', `${this.#height}px`);
  }

  hostUpdated(): void {
    const height = this.#height;
    this.#height = 0;
    if (!height) return;
    // An exercise's scene is an element of its own, which renders a moment later.
    requestAnimationFrame(() => {
      const frame = this.#find('.frame')!.style;
      const slack = (): number => height - this.host.getBoundingClientRect().height;
      const wanted = slack();
      frame.setProperty('--_slack', `${clamp(wanted, -MOST_SHRINKING, MOST_GROWTH)}px`);
      // A question of words alone has no stage.
      if (wanted > 0 && slack() === wanted) frame.minHeight = `${height}px`;
    });
  }

  #find(selector: string): HTMLElement | null {
    return this.host.shadowRoot!.querySelector(selector);
  }
}
