import type { CSSResultGroup } from 'lit';
import { PlaybackController } from '../../controllers/playback.js';
import type { Gesture } from '../../controllers/pointer.js';
import { boxOf } from '../../core/box.js';
import { MAX_FIT_DEGREE, STEPS } from '../../core/fit/least-squares.js';
import { toPathData } from '../../core/formats/write-path.js';
import type { Curve, Point } from '../../core/types.js';
import { clamp, lerp } from '../../core/vector.js';
import type { Mark } from '../../render/plane/marks.js';
import { contains, type Viewport } from '../../render/plane/viewport.js';
import type { Export } from '../shared/chrome/menu.js';
import { button, chip } from '../shared/chrome/tools.js';
import type { Handle } from '../shared/handles.js';
import { strideOf, type KeyBinding } from '../shared/keys.js';
import { PlaneElement } from '../shared/plane/plane-element.js';
import type { Tools } from '../shared/scene-element.js';
import { drawing, NEAR } from './drawing.js';
import { slide, withPieces, withSamples, withStroke } from './edits.js';
import { fitHandles, metIndex, sampleHandles } from './handles.js';
import { marksOf } from './layers.js';
import { METHODS, model, TOOLS, type EditedFit, type FitMethod, type FitScene } from './model.js';
import { editOf, errorOf, isClosed, piecesOf, sizeOf, toleranceOf } from './result.js';
import { fitStyles } from './styles.js';
import { descriptionOf, readoutOf } from './summary.js';
import { methodPicker, methodTools } from './tools.js';

const STEPS_A_SECOND = 2;

/**
 * Fits Bézier curves to a stroke drawn with a mouse, pen, finger or keyboard, by three methods.
 *
 * @tag bezier-fit
 * @attr {'four-point' | 'least-squares' | 'piecewise'} method - How the stroke is fitted. The default is `four-point`.
 * @attr {string} shares - Where `four-point` samples the stroke, as shares of its length. The default is `"0 1/3 2/3 1"`.
 * @attr {number} degree - Of the `least-squares` curve, from 1 to 30. The default is 3.
 * @attr {number} step - How many times `least-squares` has reparameterised, from 0 to the default, 12.
 * @attr {number} tolerance - How far `piecewise` may be from the stroke, in scene units. The default is 1% of the stroke's size. Zero or less gives the polyline.
 * @attr {string} edits - Results whose control points were moved, as JSON. Written by Copy link.
 */
export class BezierFit extends PlaneElement<FitScene> {
  /** @internal */
  static override model = model;

  /** @internal */
  static override styles: CSSResultGroup = [super.styles, fitStyles];

  /** The stroke. */
  declare points: Point[];
  declare method: FitMethod;
  declare shares: number[];
  declare degree: number;
  declare step: number;
  declare edits: EditedFit[];

  #isDrawing = false;
  #wasTapped = false;
  /** The Draw switch, and a pen over the stage: with either, no touch scrolls the page. */
  #claimsTouch = false;
  #hasPen = false;
  #clock = 0;
  #playback = new PlaybackController(
    this,
    () => this.visibility.visible,
    (seconds) => {
      const step = Math.min(STEPS, Math.floor((this.#clock += seconds * STEPS_A_SECOND)));
      this.store.adjust({ step });
      return step < STEPS && this.scene.method === 'least-squares';
    },
  );

  /** The tolerance in use, also when none was given. */
  get tolerance(): number {
    return toleranceOf(this.scene);
  }

  set tolerance(tolerance: number | null) {
    this.give('tolerance', tolerance ?? undefined);
  }

  /** The result, with any moved control points. Empty for a blank scene or a tap. */
  get pieces(): Curve[] {
    return structuredClone(piecesOf(this.scene));
  }

  /** The largest distance between the stroke and the result, either way, and where it is. */
  get largestError(): { distance: number; onStroke: Point; onCurve: Point } | null {
    return sizeOf(this.scene) ? structuredClone(errorOf(this.scene)) : null;
  }

  /** The result as SVG path data, with y negated. */
  toPathData(): string {
    return toPathData(piecesOf(this.scene), isClosed(this.scene));
  }

  protected override exports(): Export[] {
    return [...super.exports(), [this.words.say('pathData'), 'txt', () => this.toPathData()]];
  }

  protected content(): Point[] {
    const { scene } = this;
    if (!sizeOf(scene)) return scene.points;
    // Those of a high degree can lie so far out that the stroke would shrink to a speck.
    const box = boxOf(scene.points);
    return [
      ...box,
      ...piecesOf(scene)
        .flat()
        .filter((at) => contains(box, at, -sizeOf(scene))),
    ];
  }

  protected marks(view: Viewport): Mark[] {
    return marksOf(this.scene, view, this.words, this.#isDrawing || !sizeOf(this.scene));
  }

  protected handles(): Handle<FitScene>[] {
    const { scene, words } = this;
    const { pixel } = this.layout.view;
    if (this.#isDrawing) return [];
    return this.#editsSamples || !sizeOf(scene)
      ? sampleHandles(scene, words, pixel, this.selected)
      : fitHandles(scene, words, () => (this.dragged ? NEAR * pixel : 0));
  }

  protected override added(at: Point): [FitScene, string] {
    const { points } = this.scene;
    return [withSamples(this.scene, [...points, at]), `s${points.length}`];
  }

  protected override press(pixel: Point, event: PointerEvent): Gesture | undefined {
    const plain = super.press(pixel, event);
    if (event.button || !this.countIsFree) return plain;
    const { store, scene, measures } = this;
    const { view } = this.layout;
    const show = (stroke: Point[], done?: boolean): void => {
      // A hand shakes as much in a small stroke as in a large one, so the tolerance stays.
      const tolerance = scene.tolerance ?? (toleranceOf(scene) || +(4 * view.pixel).toPrecision(2));
      this.#isDrawing = !done;
      if (done) this.edit((now) => withStroke({ ...now, tolerance }, stroke));
      else store.preview(withStroke(this.scene, stroke));
    };
    return {
      ...drawing(event, view, (move) => measures.fromClient(move), show),
      claimsTouch: this.#claimsTouch || event.pointerType === 'pen',
      tap: this.#editsSamples ? plain!.tap : (): void => this.#tapped(),
      cancel: (): void => {
        this.#isDrawing = false;
        store.cancel();
      },
    };
  }

  protected override sceneChanged(replaced?: boolean): void {
    this.#wasTapped = false;
    super.sceneChanged(replaced);
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.renderRoot.addEventListener('pointerover', (event) => {
      this.#hasPen = (event as PointerEvent).pointerType === 'pen';
      this.#setTouchAction();
    });
  }

  protected override updated(changes: Map<PropertyKey, unknown>): void {
    super.updated(changes);
    this.#setTouchAction();
  }

  protected override hint(): string | false {
    const { scene, words } = this;
    if (this.#isDrawing) return false;
    if (this.#wasTapped || (scene.points[0] && !sizeOf(scene))) return words.say('tapHint');
    return this.countIsFree && !scene.points[0] && words.say('hint');
  }

  protected readout(): string[] {
    const { scene, store, words } = this;
    const invites = this.countIsFree && sizeOf(scene) && !store.before && !store.history.past[0];
    return [...readoutOf(scene, words, this.#isDrawing), ...(invites ? [words.say('invite')] : [])];
  }

  protected describe(): string {
    return descriptionOf(this.scene, this.words);
  }

  protected override isAnimating(): boolean {
    return this.#playback.playing;
  }

  protected defaultControls(): string[] {
    const tools = TOOLS.filter((name) => name !== 'draw' || navigator.maxTouchPoints);
    return [...tools, 'layers', 'presets', 'history', 'menu'];
  }

  protected tools(): Tools {
    return methodTools(this.scene, this.words, (fields, done) => this.change(fields, done), {
      playing: this.#playback.playing,
      toggle: this.#togglePlay,
      pause: () => this.#playback.pause(),
    });
  }

  protected override chipTools(): Tools {
    const { scene } = this;
    const { say } = this.words;
    const toggleDraw = (): void => {
      this.#claimsTouch = !this.#claimsTouch;
      this.requestUpdate();
    };
    const refit = (): void => this.edit(withPieces, { select: this.selected ?? '0.0' });
    return {
      method: () => methodPicker(scene, this.words, (method) => this.#show({ method })),
      refit: () => (editOf(scene) && !scene.readonly ? button(say('refit'), refit) : ''),
      draw: () => (this.countIsFree ? chip(say('draw'), this.#claimsTouch, toggleDraw) : ''),
    };
  }

  protected override nudge(key: string, event: KeyboardEvent): void {
    if (this.current!.id[0] === 'm') this.#slide(/[→↑]/.test(key) ? 1 : -1, event);
    else super.nudge(key, event);
  }

  protected override keys(): KeyBinding[] {
    const { method, degree, step, show } = this.scene;
    const isStepped = method === 'least-squares';
    const sign = (key: string): number => (/[+.]/.test(key) ? 1 : -1);
    const startStroke = (): void => {
      const { box, pixel } = this.layout.view;
      const points = [0.3, 0.4].map((share) => this.tidy(lerp(...box, share), pixel));
      this.edit(() => withSamples(this.scene, points), { select: 's1' });
    };
    const toggled = this.#editsSamples
      ? show.filter((name) => name !== 'samples')
      : [...show, 'samples'];
    // D shows the samples, so wherever it works there must be a way back.
    const hasSamples = this.countIsFree || this.#offers('samples');
    return [
      ['D', 'newStroke', this.countIsFree && startStroke],
      ['S', 'samples', hasSamples && (() => this.#show({ show: toggled }))],
      [
        'M',
        'method',
        this.#offers('method') &&
          (() => this.#show({ method: METHODS[(METHODS.indexOf(method) + 1) % 3] })),
      ],
      [
        ', .',
        'slide',
        (key, event) =>
          isStepped
            ? this.#show({ step: clamp(step + sign(key), 0, STEPS) })
            : this.#slide(sign(key), event),
      ],
      [
        '+ -',
        'degree',
        isStepped &&
          this.#offers('degree') &&
          ((key) => this.#show({ degree: clamp(degree + sign(key), 1, MAX_FIT_DEGREE) })),
      ],
      ['Space', 'play', isStepped && this.#togglePlay],
      ...super.keys(),
    ];
  }

  get #editsSamples(): boolean {
    return this.scene.show.includes('samples');
  }

  #offers(control: string): boolean {
    return this.offeredControls.includes(control);
  }

  /** Changes a setting and says what came of it. */
  #show(fields: Partial<FitScene>): void {
    this.change(fields);
    this.announce();
  }

  #slide(direction: number, event: KeyboardEvent): void {
    const { scene } = this;
    const i = metIndex(scene, this.current?.id);
    if (i < 0 || scene.readonly || this.pointer.active) return;
    const share = scene.shares[i] + (direction * strideOf(event)) / 100;
    this.edit(() => slide(scene, i, share), { merge: event.repeat });
    this.announce([this.current!.name(), this.readout()[2]].join(', '));
  }

  #tapped(): void {
    this.#wasTapped = true;
    this.announce(this.words.say('tapHint'));
  }

  #togglePlay = (): void => {
    this.#clock = this.scene.step % STEPS;
    this.#playback.toggle();
  };

  /** A swipe up or down scrolls the page, and one that sets off sideways draws. */
  #setTouchAction(): void {
    const action = this.#claimsTouch || this.#hasPen ? 'none' : 'pan-y';
    const { style } = this.renderRoot.querySelector<HTMLElement>('[part=stage]')!;
    style.touchAction = this.countIsFree ? action : '';
    style.cursor = this.countIsFree ? 'crosshair' : '';
  }
}
