import { css } from 'lit';
import { PlaybackController } from '../../controllers/playback.js';
import type { Gesture } from '../../controllers/pointer.js';
import type { Net, Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Mark } from '../../render/plane/marks.js';
import { contains, type Viewport } from '../../render/plane/viewport.js';
import type { SpaceMark } from '../../render/space/marks.js';
import { playButton, type Tool } from '../shared/chrome/tools.js';
import type { Handle } from '../shared/handles.js';
import type { KeyBinding } from '../shared/keys.js';
import type { Tools } from '../shared/scene-element.js';
import { SpaceElement } from '../shared/space/space-element.js';
import type { SpaceView } from '../shared/space/space-stage.js';
import { annotations, legend, pointName, showsPlace } from './annotations.js';
import { isCurve, PARAMETERS, steppedDegree, type Parameter } from './edits.js';
import { netHandles } from './handles.js';
import { LAYERS, surfaceMarks, type Figure } from './layers.js';
import { curvatureMap, influenceMap } from './measures.js';
import { model, type SurfaceScene } from './model.js';
import { flatNet } from './presets.js';
import { parametersAt, squareHandle, squareMarks, squareView } from './square.js';
import { description, readout } from './text.js';
import { defaultControls, degreeSteppers, parameterSlider } from './tools.js';

/** The seconds that u and v take to cross the patch. They differ, so that the point roams over it. */
const CROSSING = [6.5, 4];

/**
 * A Bézier patch of any degree with its control net, or a space curve.
 *
 * @tag bezier-surface
 * @attr {string} net - The control points as JSON rows of `[x, y, z]`. `points` takes any other notation.
 * @attr {string} degree - The degrees in u and in v, from 0 to 20. It cuts `points` into rows; alone, it raises or lowers the net. The default is `"3 3"`.
 * @attr {number} u - Where along the rows the construction and the tangent plane are, from 0 to 1. The default is 0.6.
 * @attr {number} v - The same across the rows. The default is 0.4.
 * @attr {boolean} autoplay - Animates the construction, unless the user prefers reduced motion.
 */
export class BezierSurface extends SpaceElement<SurfaceScene> {
  /** @internal */
  static override model = model;
  /** @internal */
  static override styles = [
    super.styles,
    css`
      @container (width < 620px) {
        .wide-only {
          display: none;
        }
      }
    `,
  ];

  /** Rows of control points: u runs along a row, and v across the rows. */
  declare net: Net;
  declare degree: number[];
  declare u: number;
  declare v: number;
  declare autoplay: boolean;

  #playback = new PlaybackController(
    this,
    () => this.visibility.visible,
    (seconds) => this.#advance(seconds),
  );
  #headings = [1, 1];
  #lastPicked = '1,1';

  /** The control points, row after row. */
  get points(): Point[] {
    return this.net.flat();
  }

  set points(points: Point[] | string) {
    this.give('points', points ?? undefined);
  }

  /** Raises the degree in `u`, in `v`, or in both, and keeps the shape. */
  elevate(direction?: 'u' | 'v'): void {
    this.#changeDegree(1, direction, true);
  }

  /** Lowers the degree in `u`, in `v`, or in both, and keeps the shape as closely as it can. */
  reduce(direction?: 'u' | 'v'): void {
    this.#changeDegree(-1, direction, true);
  }

  /** Whether the construction is running. */
  get playing(): boolean {
    return this.#playback.playing;
  }

  /** Animates the construction. */
  play(): void {
    const { scene } = this;
    if (!showsPlace(scene))
      this.store.adjust({ show: [...new Set([...scene.show, 'construction'])] });
    this.#playback.play();
  }

  /** Stops the animation. */
  pause(): void {
    this.#playback.pause();
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.#playback.follow(this.scene.autoplay, this);
  }

  protected override isAnimating(): boolean {
    return this.#playback.playing;
  }

  protected nets(): Net[] {
    const { net } = this.scene;
    return net.length ? [net] : [];
  }

  protected spaceHandles(): Handle<SurfaceScene>[] {
    const { scene } = this;
    const marked = this.#mapLayer === 'influence' ? `${this.#picked}` : undefined;
    return [
      ...(scene.show.includes('net') || marked ? netHandles(scene, marked) : []),
      ...(this.#square ? [squareHandle(scene, this.words)] : []),
    ];
  }

  protected spaceMarks(view: SpaceView): SpaceMark[] {
    if (!this.scene.net.length) return [];
    const figure = this.#figure(view);
    const layers = model.layers.filter((name) => figure.show.includes(name));
    return [...surfaceMarks(figure), ...layers.flatMap((name) => LAYERS[name](figure))];
  }

  protected override marks({ frame }: SpaceView): Mark[] {
    return this.scene.net.length ? annotations({ ...this.scene, frame }) : [];
  }

  protected override overlay(view: SpaceView): Mark[] {
    const { say, number } = this.words;
    const { map, net } = this.#figure(view);
    const square = this.#square;
    const corners = [
      ...super.overlay(view),
      ...(square ? squareMarks(square, this.layout.handles.at(-1)!, this.litHandles()) : []),
    ];
    if (!map) return corners;
    const [title, ticks] =
      this.#mapLayer === 'curvature'
        ? [say('curvatureLegend'), [number(-map.most), '0', number(map.most)]]
        : [say('influenceLegend', pointName(net, this.#picked)), ['0', number(map.most)]];
    const [[, top], [right, bottom]] = view.rect;
    return [...corners, ...legend([right - 16, square ? bottom - 30 : top + 26], title, ticks)];
  }

  protected override panelOf({ panel }: Handle<SurfaceScene>): Viewport | undefined {
    return panel ? this.#square : undefined;
  }

  protected override hint(): string | false {
    return !this.scene.net.length && this.countIsFree && this.words.say('hint');
  }

  protected readout(): string[] {
    return readout(this.scene, this.words);
  }

  protected describe(): string {
    return description(this.scene, this.words);
  }

  protected defaultControls(): string[] {
    return defaultControls(this.scene);
  }

  protected override tools(): Tools {
    const { words, scene } = this;
    const parameter = (name: Parameter) => (): Tool =>
      parameterSlider(name, scene[name], words, (value, done) =>
        this.change({ [name]: value }, done),
      );
    return {
      play: () => playButton(words, this.#playback.playing, this.#toggle),
      u: parameter('u'),
      v: parameter('v'),
      ...super.tools(),
      degree: () => this.#degreeTool(!scene.controls),
    };
  }

  protected override menuTools(): Tools {
    return { degree: () => this.#degreeTool(), ...super.menuTools() };
  }

  protected override press(pixel: Point, event: PointerEvent): Gesture {
    const square = this.#square;
    if (!square || !contains(square.rect, pixel))
      return { ...super.press(pixel, event), tap: this.#start };
    // A press anywhere in the square takes (u, v) there, which also serves those who cannot drag.
    const place = (to: Point, done: boolean): void => {
      this.dragged = done ? undefined : 'uv';
      this.change(parametersAt(square, to), done);
    };
    const end = (): void => place(pixel, true);
    return {
      claimsTouch: true,
      move: (to) => place((pixel = to), false),
      tap: end,
      end,
      cancel: end,
    };
  }

  protected override keys(): KeyBinding[] {
    const step = (key: string): void => {
      const name = ',.'.includes(key) ? 'u' : 'v';
      const value = this.scene[name] + ('.>'.includes(key) ? 0.02 : -0.02);
      this.change({ [name]: clamp(+value.toFixed(2), 0, 1) });
      this.announce();
    };
    const side = (key: string, { shiftKey }: KeyboardEvent): void =>
      this.#changeDegree(shiftKey ? -1 : 1, key.toLowerCase());
    const free = this.countIsFree;
    return [
      ...super.keys(),
      ...(this.scene.net.length ? [] : [['Enter A', 'add', this.#start] as KeyBinding]),
      ['+ -', 'degreeKeys', free && ((key): void => this.#changeDegree(key === '+' ? 1 : -1))],
      ['U V', 'sideKeys', free && side],
      ['Space', 'play', this.#toggle],
      [', . < >', 'stepKeys', step],
    ];
  }

  get #square(): Viewport | undefined {
    const { scene } = this;
    return showsPlace(scene) && !isCurve(scene.net) ? squareView(this.layout.view.rect) : undefined;
  }

  /** Of the two layers that colour the surface, the one that was turned on last. */
  get #mapLayer(): string | undefined {
    const { net, show } = this.scene;
    return isCurve(net) ? undefined : show.findLast((name) => /^(influence|curvature)$/.test(name));
  }

  /** The column and row of the control point that was picked last. */
  get #picked(): number[] {
    if (this.selected?.includes(',')) this.#lastPicked = this.selected;
    return this.#lastPicked.split(',').map((index, i) => Math.min(+index, this.scene.degree[i]));
  }

  #figure({ frame }: SpaceView): Figure {
    const { scene } = this;
    const layer = this.#mapLayer;
    const mapOf = layer === 'curvature' ? curvatureMap : influenceMap;
    return { ...scene, frame, map: layer ? mapOf(scene.net, this.#picked) : undefined };
  }

  #degreeTool(spare?: boolean): Tool {
    const change = this.countIsFree && this.#changeDegree;
    return degreeSteppers(this.scene.degree, this.words, change, spare);
  }

  #changeDegree = (by: number, direction?: string, fromCode?: boolean): void =>
    this.edit(
      (scene) => {
        const degree = model.fields.degree.read(steppedDegree(scene.degree, by, direction));
        return model.settle({ ...scene, degree }, { degree });
      },
      { fromCode },
    );

  #start = (): void => {
    if (this.scene.net.length || !this.countIsFree) return;
    this.edit((scene) => ({ ...scene, net: flatNet(scene.degree) }), {
      select: '0,0',
      replaced: true,
    });
  };

  #toggle = (): void => (this.#playback.playing ? this.pause() : this.play());

  #advance(seconds: number): boolean {
    const { scene } = this;
    const [u, v] = PARAMETERS.map((name, i) => {
      const next = scene[name] + (this.#headings[i] * seconds) / CROSSING[i];
      if (next < 0 || next > 1) this.#headings[i] *= -1;
      return clamp(next, 0, 1);
    });
    if (this.dragged !== 'uv') this.store.adjust({ u, v });
    return showsPlace(scene);
  }
}
