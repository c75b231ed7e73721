import { html } from 'lit';
import { PlaybackController } from '../../controllers/playback.js';
import { boxOf, extentOf } from '../../core/box.js';
import { pointAt } from '../../core/curve/bernstein.js';
import { toPathData } from '../../core/formats/write-path.js';
import type { Join } from '../../core/spline/join.js';
import type { Curve, Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Mark } from '../../render/plane/marks.js';
import type { Panel } from '../../render/plane/panels.js';
import type { Sheet } from '../../render/plane/shapes.js';
import { contains, type Viewport } from '../../render/plane/viewport.js';
import type { Export } from '../shared/chrome/menu.js';
import type { Handle } from '../shared/handles.js';
import type { KeyBinding } from '../shared/keys.js';
import { PlaneElement } from '../shared/plane/plane-element.js';
import type { Tools } from '../shared/scene-element.js';
import { Comparison } from './comparison.js';
import { placePoint, setJoin } from './edits.js';
import type { IsNear } from './kinds/kind.js';
import { KIND_NAMES, KINDS, type KindName } from './kinds/table.js';
import { knotHandles, knotPanel } from './knot-panel.js';
import { figureMarks } from './layers/index.js';
import { legendMarks } from './layers/lettering.js';
import { spansOf, steps } from './measure.js';
import { model } from './model.js';
import { isJoin, piecesOf } from './path.js';
import { anchorAt, pointHandles } from './point-handles.js';
import { CROWD, hasBSpline, joinAt, showsT, shownKinds, type SplineScene } from './scene.js';
import { describe, reach, readout } from './text.js';
import {
  chipToolsOf,
  defaultTools,
  legend,
  suitedTools,
  toolKeys,
  toolsOf,
  type Host,
} from './tools.js';

/**
 * Splines of several kinds over the same points.
 *
 * @tag spline-compare
 * @attr {string} kinds - Any of `natural`, `bezier`, `hermite`, `catmull-rom`, `b-spline`, `polynomial` and `linear`. By default `natural bezier`.
 * @attr {string} off - The kinds that are in the legend but switched off.
 * @attr {boolean} closed - Every curve returns to its start.
 * @attr {string} pieces - Bézier pieces of any degrees, as SVG path data or JSON. Their ends become the points.
 * @attr {'c1' | 'g1' | 'free'} join - What the Bézier joins keep to while a handle moves. By default `c1`.
 * @attr {string} joins - A rule for each point, in place of `join`.
 * @attr {string} tangents - The Hermite spline's velocity at each point. By default the natural spline's.
 * @attr {number} alpha - For Catmull–Rom: 0 is uniform, 0.5 (the default) centripetal and 1 chordal.
 * @attr {number} degree - The B-spline's degree, from 1 to 50. By default what `knots` implies, or 3.
 * @attr {string} knots - `uniform` (the default), `clamped`, or points + degree + 1 numbers; points + 1 if closed.
 * @attr {string} weights - A positive number for each point, which makes the B-spline rational.
 * @attr {number} t - Where the travelling point is, from 0 to 1 over the whole spline.
 * @attr {boolean} autoplay - Sets the point travelling at once, unless the reader prefers reduced motion.
 */
export class SplineCompare extends PlaneElement<SplineScene> {
  /** @internal */
  static override model = model;

  declare points: Point[];
  declare kinds: KindName[];
  declare off: KindName[];
  declare closed: boolean;
  declare join: Join;
  declare joins: Join[] | null;
  declare tangents: Point[] | null;
  declare alpha: number;
  declare degree: number;
  declare knots: SplineScene['knots'];
  declare weights: number[] | null;
  declare t: number;
  declare autoplay: boolean;

  #playback = new PlaybackController(
    this,
    () => this.visibility.visible,
    (seconds) => {
      const { t, points } = this.scene;
      this.store.adjust({ t: (t + seconds / clamp(1.5 * points.length, 4, 60)) % 1 });
      return showsT(this.scene);
    },
  );
  #comparison = new Comparison();
  #exporting = false;

  /** The editable Bézier pieces. Until one is edited or given, they are the natural spline's. */
  get pieces(): Curve[] {
    return structuredClone(piecesOf(this.scene));
  }

  set pieces(pieces: Curve[] | string | null) {
    this.give('pieces', pieces ?? undefined);
  }

  /** Whether the point is travelling. */
  get playing(): boolean {
    return this.#playback.playing;
  }

  /** Sets the point travelling along the spline. If no layer shows it, `velocity` comes on. */
  play(): void {
    const { scene } = this;
    if (!showsT(scene)) this.store.adjust({ show: [...scene.show, 'velocity'] });
    this.#playback.play();
  }

  /** Stops the travelling point. */
  pause(): void {
    this.#playback.pause();
  }

  get #host(): Host {
    return {
      scene: this.scene,
      words: this.words,
      playing: this.#playback.playing,
      togglePlay: () => (this.#playback.playing ? this.pause() : this.play()),
      change: (fields, done) => this.change(fields, done),
      edit: (change) => this.edit(change),
    };
  }

  /** The controls that the student can reach, in the toolbar or the menu. */
  get #available(): string[] {
    return this.scene.controls ?? [...this.defaultControls(), ...suitedTools(this.scene)];
  }

  /** The index of the point that the selected handle is or belongs to; NaN for a knot. */
  get #index(): number {
    return parseInt(this.selected ?? '0');
  }

  #isNear: IsNear = (index) =>
    this.scene.points.length <= CROWD || Math.abs(index - this.#index) < 3;

  get #hasKnotBar(): boolean {
    return this.scene.show.includes('basis') && hasBSpline(this.scene);
  }

  protected override sceneChanged(replaced?: boolean): void {
    if (replaced) this.#comparison.forget();
    super.sceneChanged(replaced);
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.#playback.follow(this.scene.autoplay, this);
    this.#comparison.update(this.scene, this.store.before, this.litHandles()[1]);
  }

  protected content(): Point[] {
    const { scene } = this;
    const { points } = scene;
    if (!points[0] || points[CROWD]) return points;
    const box = boxOf(points);
    const size = extentOf(points);
    return [
      ...points,
      ...this.#kindHandles().map(({ at }) => at),
      // A polynomial's wildest swings may leave the view, or the points would shrink to a speck.
      ...scene.kinds
        .flatMap((name) => spansOf(scene, name))
        .flatMap(({ curve, weights }) => steps(6).map((t) => pointAt(curve, t, weights)))
        .filter((point) => contains(box, point, -size / 2)),
    ];
  }

  protected override added(at: Point): [SplineScene, string] {
    return placePoint(this.scene, at, 8 * this.layout.view.pixel);
  }

  #kindHandles(): Handle<SplineScene>[] {
    const { scene } = this;
    return shownKinds(scene).flatMap(
      (name) => KINDS[name].handles?.(scene, this.#isNear, this.words) ?? [],
    );
  }

  protected handles(): Handle<SplineScene>[] {
    return [
      // In order along the curve, for the keys that step from one to the next.
      ...[
        ...pointHandles(this.#host, this.#available.includes('join')),
        ...this.#kindHandles(),
      ].sort((a, b) => parseInt(a.id) - parseInt(b.id)),
      ...(this.#hasKnotBar ? knotHandles(this.scene, this.words) : []),
    ];
  }

  protected override panels(): Panel[] {
    return this.#hasKnotBar ? [knotPanel(this.scene, this.words)] : [];
  }

  protected marks(view: Viewport): Mark[] {
    const { scene, words } = this;
    return figureMarks({ scene, view, words, isNear: this.#isNear, comparison: this.#comparison });
  }

  protected override overlay(view: Viewport): Mark[] {
    const { scene } = this;
    const needed = scene.kinds[1] && (this.#exporting || !this.#available.includes('kinds'));
    return needed ? legendMarks(scene, view, this.words) : [];
  }

  protected override stillSheets(): Sheet[] {
    this.performUpdate();
    this.#exporting = true;
    const sheets = super.stillSheets();
    this.#exporting = false;
    return sheets;
  }

  protected override exports(): Export[] {
    const { scene } = this;
    const path: Export = [
      this.words.say('pathData'),
      'txt',
      () => toPathData(piecesOf(scene), scene.closed),
    ];
    return [...super.exports(), ...(scene.kinds.includes('bezier') ? [path] : [])];
  }

  protected override hint(): string | false {
    return !this.scene.points.length && this.countIsFree && this.words.say('hint');
  }

  protected readout(): string[] {
    const { scene, words } = this;
    const { other } = this.#comparison;
    return other && scene.points[1] ? reach(scene, other, words) : readout(scene, words);
  }

  /** While a point is selected the readout gives only its reach, which does not say what changed. */
  protected override announce(message?: string): void {
    super.announce(
      message ?? [...new Set([...readout(this.scene, this.words), ...this.readout()])].join(', '),
    );
  }

  protected describe(): string {
    return describe(this.scene, this.words);
  }

  protected override isAnimating(): boolean {
    return this.#playback.playing;
  }

  protected defaultControls(): string[] {
    const { scene } = this;
    const layers = scene.kinds.includes('b-spline')
      ? ['basis', 'construction']
      : ['continuity', 'curvature'];
    return [
      ...defaultTools(scene),
      ...(scene.kinds[1] ? ['kinds'] : layers),
      'layers',
      'presets',
      'history',
      'menu',
    ];
  }

  protected tools(): Tools {
    return toolsOf(this.#host);
  }

  protected override chipTools(): Tools {
    return chipToolsOf(this.#host);
  }

  protected override menuTools(): Tools {
    if (this.scene.controls) return {};
    const tools = { ...this.tools(), ...this.chipTools() };
    const shown = this.defaultControls();
    const rest = suitedTools(this.scene).filter((name) => name === 'join' || !shown.includes(name));
    return {
      menu: () =>
        html`<div class="chips">${legend(this.#host, KIND_NAMES)}</div>
          <div class="chips">${rest.map((name) => tools[name]())}</div>`,
    };
  }

  protected override keys(): KeyBinding[] {
    const { scene } = this;
    const available = this.#available;
    const index = +(this.selected ?? NaN);
    const toggle = (): void => {
      const join = joinAt(scene, index) !== 'free' ? 'free' : scene.join === 'g1' ? 'g1' : 'c1';
      this.edit(() => setJoin(scene, join, index), {
        say: `${this.words.say('join')}: ${this.words.name(join)}`,
      });
    };
    const corner: KeyBinding[] = available.includes('join')
      ? [['C', 'corner', isJoin(anchorAt(scene, index)) && toggle]]
      : [];
    return [...corner, ...toolKeys(this.#host, available), ...super.keys()];
  }
}
