import type { Projection } from '../render/plane/viewport.js';
import { lastWith, type Plan } from '../scenes/layout.js';
import type { Scene } from '../scenes/model.js';
import type { Host } from './controller.js';
import { PlaybackController, prefersReducedMotion } from './playback.js';
import type { SceneStore } from './store.js';
import type { VisibilityController } from './visibility.js';

interface Stage<S extends Scene> {
  host: Host;
  store: SceneStore<S>;
  visibility: VisibilityController;
}

/** Plays a scene by its features' rules, and runs its short animations. */
export class Player<S extends Scene & { autoplay?: boolean }, View extends Projection> {
  #stage: Stage<S>;
  #plan: () => Plan<S, View>;
  #playback: PlaybackController;
  #animation: PlaybackController;
  #step?: (seconds: number) => boolean;

  constructor(stage: Stage<S>, plan: () => Plan<S, View>) {
    const { host, store, visibility } = (this.#stage = stage);
    this.#plan = plan;
    const isVisible = (): boolean => visibility.visible;
    this.#playback = new PlaybackController(host, isVisible, (seconds) => {
      const now = plan();
      const fields = lastWith(now, 'advance')?.advance!(now.outline, seconds);
      if (fields) store.adjust(fields);
      return !!fields;
    });
    this.#animation = new PlaybackController(
      host,
      () => true,
      (seconds) => this.#step!(seconds),
    );
    host.addController({ hostUpdate: () => this.#playback.follow(!!store.scene.autoplay, this) });
  }

  get playing(): boolean {
    return this.#playback.playing;
  }

  play(): void {
    this.#adjust('onPlay');
    this.#playback.play();
  }

  pause(): void {
    if (this.playing) this.#adjust('onPause');
    this.#playback.pause();
  }

  /** Calls `show` with an eased share that ends at exactly 1. An animation under way is ended first. */
  animate(seconds: number, show: (share: number) => void): void {
    if (this.#animation.playing) this.#step!(Infinity);
    this.#animation.pause();
    if (!seconds || prefersReducedMotion() || !this.#stage.visibility.visible) return show(1);
    let done = 0;
    this.#step = (passed): boolean => {
      done = Math.min(1, done + passed / seconds);
      show(done * (2 - done));
      return done < 1;
    };
    show(0);
    this.#animation.play();
  }

  #adjust(moment: 'onPlay' | 'onPause'): void {
    const plan = this.#plan();
    this.#stage.store.adjust(lastWith(plan, moment)?.[moment]!(plan.outline) ?? {});
  }
}
