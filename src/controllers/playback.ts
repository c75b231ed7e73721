import { Controller, type Host } from './controller.js';

/** Kept, since a figure with `autoplay` asks in every frame. */
let reducedMotion: MediaQueryList | undefined;

export const prefersReducedMotion = (): boolean =>
  (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;

/** After a stall, the animation goes on from where it was instead of leaping ahead. */
const LONGEST_STEP = 0.1;

/** Runs an animation, and asks for no frames while it is paused or off screen. */
export class PlaybackController extends Controller {
  playing = false;
  #autoplays = false;
  #frame = 0;
  #lastTime?: number;
  #isVisible: () => boolean;
  #advance: (seconds: number) => unknown;

  /** `advance` gets the time since the last frame, and returns false to stop. */
  constructor(host: Host, isVisible: () => boolean, advance: (seconds: number) => unknown) {
    super(host);
    this.#isVisible = isVisible;
    this.#advance = advance;
  }

  play(): void {
    this.playing = true;
    this.host.requestUpdate();
  }

  pause(): void {
    this.playing = false;
    this.host.requestUpdate();
  }

  /** Plays or pauses `player` when its `autoplay` changes, and leaves it alone otherwise. */
  follow(autoplay: boolean, player: { play(): void; pause(): void }): void {
    const wanted = autoplay && !prefersReducedMotion();
    if (wanted === this.#autoplays) return;
    this.#autoplays = wanted;
    player[wanted ? 'play' : 'pause']();
  }

  toggle = (): void => (this.playing ? this.pause() : this.play());

  hostConnected(): void {
    this.untilDisconnected(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = 0;
    });
  }

  /** The host updates when it comes back on screen, which restarts the frames. */
  hostUpdated(): void {
    if (this.playing && this.#isVisible()) this.#frame ||= requestAnimationFrame(this.#tick);
    else this.#lastTime = undefined;
  }

  #tick = (time: number): void => {
    this.#frame = 0;
    const seconds = Math.min(LONGEST_STEP, (time - (this.#lastTime ?? time)) / 1000);
    this.#lastTime = time;
    if (this.playing && this.#advance(seconds) === false) this.playing = false;
    this.host.requestUpdate();
  };
}
