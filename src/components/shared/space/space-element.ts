import type { Gesture } from '../../../controllers/pointer.js';
import { maxDensity } from '../../../core/surface/tessellate.js';
import type { Point } from '../../../core/types.js';
import { clamp, lerp, subtract } from '../../../core/vector.js';
import { roundStep, roundTo } from '../../../render/plane/viewport.js';
import { EYE, slide, type Orbit } from '../../../render/space/camera.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { button, select, slider, type Tool } from '../chrome/tools.js';
import type { Handle, PlacedHandle } from '../handles.js';
import { ARROWS, DIRECTIONS, type KeyBinding } from '../keys.js';
import type { Tools } from '../scene-element.js';
import { dragGuide } from './guides.js';
import { AXES, type SpaceScene } from './model.js';
import { axisTowards, keyAxis, turned, zoomed } from './navigation.js';
import { SpaceStage, type SpaceView } from './space-stage.js';

/** An arrow key turns or slides the view as far as a drag of this many pixels. */
const KEY_PIXELS = 100 / 9;
const SLIDER_DENSITY = 48;

/**
 * A scene in space: it orbits, zooms and pans, and its points move freely or along an axis.
 *
 * @attr {string} camera - `"azimuth elevation"` in degrees, then optionally the zoom, and the pan to the right and upward in radii of the model. The default is `"32 30"`.
 * @attr {'x' | 'y' | 'z'} up - The axis that points up. The default is `z`.
 * @attr {number} density - The cells along each side of a patch's mesh, from 1 to 256. The default is 24.
 */
export abstract class SpaceElement<S extends SpaceScene> extends SpaceStage<S> {
  declare camera: number[];
  declare up: 'x' | 'y' | 'z';
  declare density: number;

  protected override stageTakesKeys = true;
  /** The axis that the user chose for drags, and the one that the drag under way keeps to. */
  #chosenAxis?: number;
  #dragAxis?: number;

  protected override handles(): Handle<S>[] {
    // The point editor offers the choice of axis, so that touch has it whatever `controls` says.
    return super.handles().map((handle) => {
      const tools = (): Tool[] => [...(handle.tools?.() ?? []), this.#axisTool()];
      return handle.panel ? handle : { ...handle, tools };
    });
  }

  protected guides({ frame }: SpaceView): SpaceMark[] {
    const held = this.layout.handles.find(({ id, panel }) => id === this.dragged && !panel);
    return held ? dragGuide(frame, held.at, this.#dragAxis) : [];
  }

  protected override dragTarget(handle: PlacedHandle<S>, pixel: Point, event: PointerEvent): Point {
    if (handle.panel) return super.dragTarget(handle, pixel, event);
    const { view } = this.layout;
    const { at } = handle;
    const [low, high] = view.rect;
    const inside = pixel.map((value, i) => clamp(value, low[i] + 4, high[i] - 4));
    const axis = (this.#dragAxis =
      this.#chosenAxis ?? (event.shiftKey ? axisTowards(view, at, inside) : undefined));
    const tidy = (point: Point): Point => this.tidy(point, this.#pixelSize);
    return axis === undefined
      ? tidy(view.unproject([...inside, view.project(at)[2]]))
      : at.with(axis, tidy(slide(view, at, axis, inside))[axis]);
  }

  protected override keyTarget(handle: PlacedHandle<S>, key: string, steps: number): Point {
    if (handle.panel) return super.keyTarget(handle, key, steps);
    const [axis, sign] = keyAxis(this.layout.view, key);
    const { snap } = this.scene;
    const step = snap ? snap * Math.ceil(steps) : roundStep(4 * this.#pixelSize) * steps;
    const value = handle.at[axis] + sign * step;
    return handle.at.with(axis, snap ? roundTo(value, snap) : +value.toPrecision(14));
  }

  protected override handleKeys(): KeyBinding[] {
    const [arrows, ...others] = super.handleKeys();
    return [
      arrows,
      ['PageUp PageDown', 'moveInDepth', !this.current?.panel && arrows[2]],
      ...others,
    ];
  }

  /** A drag orbits; with Shift or the middle button it pans. */
  protected press(pixel: Point, { shiftKey, button }: PointerEvent): Gesture | undefined {
    const { store } = this;
    const { camera } = this.scene;
    const { view } = this.layout;
    return {
      move: (to): void => {
        const by = subtract(to, pixel);
        this.#look(
          shiftKey || button ? zoomed(camera, view, 1, pixel, by) : turned(camera, by),
          false,
        );
      },
      end: () => store.commit(),
      // A swipe that turns out to scroll the page leaves the view as it was.
      cancel(): void {
        store.adjust({ camera } as Partial<S>);
        store.cancel();
      },
    };
  }

  protected zoom(factor: number, pixel: Point, shift: Point): void {
    const camera = zoomed(this.scene.camera, this.layout.view, factor, pixel, shift);
    this.#look(camera, !this.store.before);
  }

  protected keys(): KeyBinding[] {
    const middle = (): Point => lerp(...this.layout.view.rect, 0.5);
    const announcing =
      (run: (key: string, event: KeyboardEvent) => void): KeyBinding[2] =>
      (key, event) => {
        run(key, event);
        const [azimuth, elevation, zoom] = this.scene.camera;
        this.announce(this.words.say('viewIs', Math.round(azimuth), Math.round(elevation), zoom));
      };
    const orbit = (key: string, { shiftKey }: KeyboardEvent): void => {
      const [right, upward] = DIRECTIONS[key];
      const by = [right * KEY_PIXELS, -upward * KEY_PIXELS];
      if (shiftKey) this.zoom(1, middle(), by);
      else this.#look(turned(this.scene.camera, by));
    };
    const zoom = (_: string, { shiftKey }: KeyboardEvent): void =>
      this.zoom(shiftKey ? 0.8 : 1.25, middle(), [0, 0]);
    return [
      [ARROWS, 'orbit', announcing(orbit)],
      ['Z', 'zoom', announcing(zoom)],
      ['0', 'fitView', announcing(this.#fitView)],
    ];
  }

  protected tools(): Tools {
    const name = this.words.say('density');
    const most = maxDensity(this.nets().length);
    const value = Math.min(this.scene.density, most);
    return {
      density: () =>
        slider({
          name,
          label: name,
          text: `${value}`,
          value,
          min: 1,
          max: clamp(SLIDER_DENSITY, value, most),
          step: 1,
          set: (density, done) => this.change({ density } as Partial<S>, done),
        }),
      axis: () => this.#axisTool(),
    };
  }

  protected override menuTools(): Tools {
    const { say } = this.words;
    return {
      up: () =>
        select(
          say('upAxis'),
          this.scene.up,
          AXES.map((axis) => [axis, say('upIs', axis)]),
          (up) => this.change({ up } as Partial<S>),
        ),
      'fit-view': () => button(say('fitView'), this.#fitView),
    };
  }

  /** The width of a pixel at the model's centre, in the model's units. */
  get #pixelSize(): number {
    const { frame, focal } = this.layout.view;
    return (frame.radius * EYE) / focal;
  }

  #look(camera: Orbit, done = true): void {
    this.change({ camera } as Partial<S>, done);
  }

  #fitView = (): void => {
    this.#look(this.store.authored.camera);
    this.sceneChanged(true);
  };

  #axisTool(): Tool {
    const { say } = this.words;
    const along = AXES.map((axis, i): [string, string] => [`${i}`, say('dragAlong', axis)]);
    const choose = (value: string): void => {
      this.#chosenAxis = value ? +value : undefined;
      this.requestUpdate();
    };
    return this.scene.readonly
      ? ''
      : select(
          say('dragMode'),
          `${this.#chosenAxis ?? ''}`,
          [['', say('dragFree')], ...along],
          choose,
        );
  }
}
