import type { CSSResultGroup } from 'lit';
import { PlaybackController, prefersReducedMotion } from '../../controllers/playback.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Mark } from '../../render/plane/marks.js';
import type { Panel } from '../../render/plane/panels.js';
import type { Viewport } from '../../render/plane/viewport.js';
import type { Tool } from '../shared/chrome/tools.js';
import type { Handle, PlacedHandle } from '../shared/handles.js';
import type { KeyBinding } from '../shared/keys.js';
import { PlaneElement } from '../shared/plane/plane-element.js';
import type { Tools } from '../shared/scene-element.js';
import { originOf } from './derived.js';
import { elevated, inserted, reduced } from './edits.js';
import type { Figure } from './figure.js';
import { handlesOf, knobIndex } from './handles.js';
import { marksOf } from './layers/index.js';
import { model, type CurveScene, type Method } from './model.js';
import { panelsOf } from './panels.js';
import { descriptionOf, readoutOf } from './text.js';
import { defaultControls, toolsOf, type Actions } from './tools.js';
import { knobAt } from './weights.js';
import { workingsOf, workingStyles } from './workings.js';

const TRACE_SECONDS = 4;
const CUT_SECONDS = 0.8;
/** The finished curve stays for this share of a run before the next begins. */
const REST = 0.15;

/**
 * A Bézier curve of any degree, with the constructions that explain it.
 *
 * @tag bezier-curve
 * @attr {number} t - The parameter of the marked point, from 0 to 1. Default 0.4.
 * @attr {'casteljau' | 'bernstein' | 'matrix'} method - How the point at `t` is worked out. Default `casteljau`.
 * @attr {string} weights - One positive number for each point, which makes the curve rational. Default none.
 * @attr {number} samples - The number of steps in the `samples` and `string-art` layers, from 1 to 200. Default 12.
 * @attr {boolean} autoplay - Plays at once, unless the reader prefers reduced motion.
 * @attr {number} speed - At 1, the default, `t` runs from 0 to 1 in four seconds.
 */
export class BezierCurve extends PlaneElement<CurveScene> {
  /** @internal */
  static override model = model;
  /** @internal */
  static override styles: CSSResultGroup = [super.styles, workingStyles];

  declare points: Point[];
  declare weights: number[] | null;
  declare t: number;
  declare method: Method;
  declare samples: number;
  declare speed: number;
  declare autoplay: boolean;

  #rested = 0;
  #playback = new PlaybackController(
    this,
    () => this.visibility.visible,
    (seconds) => {
      const { t, speed } = this.scene;
      const step = (seconds * speed) / TRACE_SECONDS;
      this.#rested = t < 1 ? 0 : this.#rested + step;
      this.store.adjust({ t: this.#rested > REST ? 0 : Math.min(1, t + step) });
    },
  );

  /** The points that the last elevation made, and how far their corners have been cut. */
  #cut: [points?: Point[], share?: number] = [];
  #cutting = new PlaybackController(
    this,
    () => this.visibility.visible,
    (seconds) => (this.#cut[1] = Math.min(1, this.#cut[1]! + seconds / CUT_SECONDS)) < 1,
  );

  /** Whether `t` is running. */
  get playing(): boolean {
    return this.#playback.playing;
  }

  /** Runs `t` from 0 to 1, over and over. */
  play(): void {
    this.#playback.play();
  }

  /** Stops `t` at the nearest hundredth, so that the numbers shown can be checked by hand. */
  pause(): void {
    if (this.playing) this.store.adjust({ t: +this.scene.t.toFixed(2) });
    this.#playback.pause();
  }

  /** Raises the degree by one without changing the shape. It can be undone. */
  elevate(): void {
    this.#elevate(true);
  }

  /** Lowers the degree by one, keeping the ends and as much of the shape as possible. It can be undone. */
  reduce(): void {
    this.edit(reduced, { fromCode: true });
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.#playback.follow(this.scene.autoplay, this);
  }

  protected content(): Point[] {
    const { scene } = this;
    return [...scene.points, ...(originOf(scene)?.points ?? [])];
  }

  protected override added(at: Point): [CurveScene, string] {
    return inserted(this.scene, this.scene.points.length, at);
  }

  protected handles(): Handle<CurveScene>[] {
    return handlesOf(this.scene, this.#figure(this.layout.view), (change) => this.edit(change));
  }

  /** A knob follows its spoke, not the `snap` grid. */
  protected override dragTarget(
    handle: PlacedHandle<CurveScene>,
    pixel: Point,
    event: PointerEvent,
  ): Point {
    return knobIndex(handle)
      ? this.layout.view.fromPixel(pixel)
      : super.dragTarget(handle, pixel, event);
  }

  protected override keyTarget(
    handle: PlacedHandle<CurveScene>,
    key: string,
    steps: number,
  ): Point {
    const index = knobIndex(handle);
    if (!index) return super.keyTarget(handle, key, steps);
    const weight = this.scene.weights![index] + (/[↑→]/.test(key) ? steps : -steps) / 10;
    return knobAt(this.scene, index, Math.max(0, weight));
  }

  protected marks(view: Viewport): Mark[] {
    return marksOf(this.#figure(view));
  }

  protected override panels(): Panel[] {
    return panelsOf(this.scene, this.words);
  }

  protected override aside(): Tool {
    return workingsOf(this.scene, this.words);
  }

  protected override hint(): string | false {
    return !this.scene.points.length && this.countIsFree && this.words.say('hint');
  }

  protected readout(): string[] {
    return readoutOf(this.scene, this.words, this.playing);
  }

  protected describe(): string {
    return descriptionOf(this.scene, this.words);
  }

  protected override isAnimating(): boolean {
    return this.playing;
  }

  protected defaultControls(): string[] {
    return defaultControls(this.scene);
  }

  protected tools(): Tools {
    return toolsOf(this.scene, this.words, this.#actions)[0];
  }

  protected override chipTools(): Tools {
    return toolsOf(this.scene, this.words, this.#actions)[1];
  }

  protected override menuTools(): Tools {
    return toolsOf(this.scene, this.words, this.#actions)[2];
  }

  protected override keys(): KeyBinding[] {
    const { togglePlay, setT, elevate, reduce } = this.#actions;
    const stepT = (key: string): void => {
      setT(clamp(+(this.scene.t + (key === '.' ? 0.01 : -0.01)).toFixed(2), 0, 1));
      this.announce();
    };
    return [
      ['Space', 'play', togglePlay],
      [', .', 'stepT', stepT],
      ['+', 'elevate', elevate],
      ['-', 'reduce', reduce],
      ...super.keys(),
    ];
  }

  get #actions(): Actions {
    const count = this.countIsFree && !this.dragged ? this.scene.points.length : 0;
    return {
      playback: this.#playback,
      togglePlay: () => (this.playing ? this.pause() : this.play()),
      setT: (t, done): void => {
        this.#playback.pause();
        this.store.attempt(() => this.change({ t: model.fields.t.read(t) }, done));
      },
      change: (fields, done) => this.change(fields, done),
      elevate: count > 1 && ((): void => this.#elevate()),
      reduce: count > 2 && ((): void => this.edit(reduced)),
    };
  }

  #figure(viewport: Viewport): Figure {
    const { scene, words } = this;
    const [points, share] = this.#cut;
    const cut = points === scene.points && originOf(scene) ? share! : 1;
    return { ...scene, viewport, words, cut: cut * (2 - cut) };
  }

  #elevate(fromCode?: boolean): void {
    this.edit(elevated, { fromCode });
    if (this.store.error || prefersReducedMotion() || !this.visibility.visible) return;
    this.#cut = [this.scene.points, 0];
    this.#cutting.play();
  }
}
