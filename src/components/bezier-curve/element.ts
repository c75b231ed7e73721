import { PlaybackController } from '../../controllers/playback.js';
import { elevate, reduce } from '../../core/curve/degree.js';
import { deCasteljau } from '../../core/curve/evaluate.js';
import type { Point } from '../../core/types.js';
import { add, lerp } from '../../core/vector.js';
import { gridMarks } from '../../render/plane/grid.js';
import { curve, dot, label, line, subscripted, type Mark } from '../../render/plane/marks.js';
import type { Viewport } from '../../render/plane/viewport.js';
import { playButton, slider, stepper } from '../shared/chrome/tools.js';
import type { Handle } from '../shared/handles.js';
import type { KeyBinding } from '../shared/keys.js';
import { PlaneElement } from '../shared/plane/plane-element.js';
import type { Tools } from '../shared/scene-element.js';
import { model, type CurveScene } from './model.js';

/**
 * A Bézier curve of any degree.
 *
 * @tag bezier-curve
 * @attr {number} t - Where on the curve the construction is, from 0 to 1.
 */
export class BezierCurve extends PlaneElement<CurveScene> {
  /** @internal */
  static override model = model;

  declare points: Point[];
  declare t: number;

  #playback = new PlaybackController(
    this,
    () => this.visibility.visible,
    (seconds) => this.store.adjust({ t: (this.scene.t + seconds / 4) % 1 }),
  );

  protected content(): Point[] {
    return this.scene.points;
  }

  protected override added(at: Point): [CurveScene, string] {
    const { scene } = this;
    return [{ ...scene, points: [...scene.points, at] }, `${scene.points.length}`];
  }

  protected handles(): Handle<CurveScene>[] {
    const { scene } = this;
    const { points } = scene;
    return points.map((at, i) => ({
      id: `${i}`,
      at,
      color: i,
      hollow: i > 0 && i < points.length - 1,
      name: () => subscripted('P', i),
      move: (to) => ({ ...scene, points: points.with(i, to) }),
      remove: () => ({ ...scene, points: points.toSpliced(i, 1) }),
      add: () => {
        const beside = lerp(at, points[i + 1] ?? add(at, [2, 0]), 0.5);
        return [{ ...scene, points: points.toSpliced(i + 1, 0, beside) }, `${i + 1}`];
      },
    }));
  }

  protected marks(view: Viewport): Mark[] {
    const { points, t, show, snap } = this.scene;
    const levels = points.length ? deCasteljau(points, t).slice(1) : [];
    const layers: Record<string, () => Mark[]> = {
      grid: () => gridMarks(view, snap),
      polygon: () => [line(points, { color: 'muted', dash: [6, 6], solid: true })],
      construction: () =>
        levels.flatMap((level, i) => [
          line(level, { color: i + 4, width: 2 }),
          ...level.map((at) => dot(at, { color: i + 4 })),
        ]),
      labels: () =>
        points.map((at, i) =>
          label(at, subscripted('P', i), { math: true, awayFrom: lerp(...view.box, 0.5) }),
        ),
    };
    return [...show.flatMap((name) => layers[name]()), curve([points])];
  }

  protected override hint(): string | false {
    return !this.scene.points.length && this.words.say('hint');
  }

  protected readout(): string[] {
    return [this.words.say('name'), this.words.say('degreeIs', this.scene.points.length - 1)];
  }

  protected describe(): string {
    const { points } = this.scene;
    const listed = points.map((point) => this.words.point(point)).join(', ');
    return this.words.say('description', points.length - 1, listed);
  }

  protected defaultControls(): string[] {
    return ['play', 't', 'degree', 'construction', 'labels', 'layers', 'history', 'menu'];
  }

  protected tools(): Tools {
    const { words } = this;
    const { t, points } = this.scene;
    const free = this.countIsFree;
    return {
      play: () => playButton(words, this.#playback.playing, this.#playback.toggle),
      t: () =>
        slider({
          name: 't',
          text: `t = ${words.number(t, 2)}`,
          value: t,
          min: 0,
          max: 1,
          step: 0.01,
          set: (value, done) => this.change({ t: value }, done),
        }),
      degree: () =>
        stepper(
          words.say('degree'),
          points.length - 1,
          [words.say('reduce'), free && (() => this.change({ points: reduce(points) }))],
          [words.say('elevate'), free && (() => this.change({ points: elevate(points) }))],
        ),
    };
  }

  protected override keys(): KeyBinding[] {
    return [['Space', 'play', this.#playback.toggle], ...super.keys()];
  }
}
