/** A finger's second tap is not always counted as one, so it is known by coming this soon, in ms. */
const DOUBLE_TAP_MS = 350;

/**
 * A button that acts gives its place to another, which the second half of a double click, or a held
 * key, would press unseen. This listens on the way down, and stops those.
 */
export class DoublePress {
  readonly capture = true;
  /** When the last click was, if it was on such a button. */
  #commandAt?: number;
  #isTouch = false;

  handleEvent(event: PointerEvent): void {
    if (event.type === 'pointerdown') {
      this.#isTouch = event.pointerType === 'touch';
      return;
    }
    const { detail, timeStamp, target } = event;
    const since = timeStamp - (this.#commandAt ?? NaN);
    if (detail > 1 ? since >= 0 : detail && this.#isTouch && since < DOUBLE_TAP_MS) {
      event.preventDefault();
      event.stopPropagation();
    } else this.#commandAt = (target as Element).closest('.actions') ? timeStamp : undefined;
  }
}
