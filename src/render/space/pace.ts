/** A picture that takes longer than this many milliseconds makes a gesture stutter. */
const SLOW = 36;

/** Learns how long a figure's sharp pictures take on this device. */
export class Pace {
  #times = [0, 0];

  /** Call it as a sharp picture starts. The next frame waits for the GPU too, which a timer would miss. */
  measure(): void {
    const start = performance.now();
    requestAnimationFrame(() => (this.#times = [this.#times[1], performance.now() - start]));
  }

  /** It takes two slow pictures in a row, since one may be a hiccup, or the shaders' compilation. */
  get isSlow(): boolean {
    return Math.min(...this.#times) > SLOW;
  }
}
