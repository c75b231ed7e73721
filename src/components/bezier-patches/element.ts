import type { Gesture } from '../../controllers/pointer.js';
import { checkPoints } from '../../core/check.js';
import { fail, quote } from '../../core/error.js';
import { placeOf, pointAt, pointId, type Edge } from '../../core/surface/edges.js';
import type { Join } from '../../core/surface/move.js';
import type { Seam } from '../../core/surface/seams.js';
import type { Net, Point } from '../../core/types.js';
import { distance } from '../../core/vector.js';
import { dot, type Mark } from '../../render/plane/marks.js';
import type { SpaceMark } from '../../render/space/marks.js';
import type { Tool } from '../shared/chrome/tools.js';
import type { Handle } from '../shared/handles.js';
import type { KeyBinding } from '../shared/keys.js';
import type { Tools } from '../shared/scene-element.js';
import { SpaceElement } from '../shared/space/space-element.js';
import type { SpaceView } from '../shared/space/space-stage.js';
import { followersOf, jointsOf, moved, smoothed, withoutPatch, withPatchAdded } from './edits.js';
import { growingEdges, patchHandles } from './handles.js';
import { lastResult } from './last-result.js';
import { explodedNets, patchMarks } from './layers.js';
import { model, offers, selectionOf, type PatchesScene } from './model.js';
import { besideEdge, plusButton } from './plus-button.js';
import { descriptionOf, legendOf, readoutOf, seamSummary, tellsSeams } from './summary.js';
import {
  chipTools,
  DEFAULT_CONTROLS,
  extraTools,
  joinTool,
  patchKeys,
  type Actions,
} from './tools.js';

/** How near a tap must be to a "+" button, in pixels. */
const REACH = 16;

/**
 * Bézier patches joined into one surface. Their seams are found, measured, and kept through edits.
 *
 * @tag bezier-patches
 * @attr {string} patches - The nets as JSON, each in rows of `[x, y, z]`, or in any patch format.
 * @attr {'c1' | 'g1' | 'c0'} join - The continuity that edits keep, where a seam has it. The default is `c1`. `free` means `c0`.
 * @attr {number} explode - How far the patches are drawn apart, from 0, the default, to 1.
 * @attr {number} selected-patch - The index, from 0, of the one patch whose net shows. None by default.
 */
export class BezierPatches extends SpaceElement<PatchesScene> {
  /** @internal */
  static override model = model;

  declare patches: Net[];
  declare join: Join;
  declare explode: number;
  declare selectedPatch: number | null;

  #exploded = lastResult<Net[]>();
  #marks = lastResult<SpaceMark[]>();
  #description = lastResult<string>();
  #followed = lastResult<number[]>();

  /** Every control point, patch by patch and row by row. It takes what a file may hold. */
  get points(): Point[] {
    return this.patches.flat(2);
  }

  set points(points: Point[] | Net[] | string) {
    this.give('points', points);
  }

  /** The seams, each with its measured continuity and its two edges. */
  get seams(): Seam[] {
    return structuredClone(jointsOf(this.scene).seams);
  }

  /** Moves a point as a drag would, with those that must follow it. Indices count from 0. */
  movePoint(patch: number, row: number, column: number, to: Point): void {
    const move = (scene: PatchesScene): PatchesScene => {
      const place = [patch, row, column];
      if (!place.every(Number.isInteger) || !scene.patches[patch]?.[row]?.[column]) {
        fail(`There is no point at patch, row and column ${quote(place)}. They count from 0.`);
      }
      checkPoints([to]);
      if (to.length < 3) fail('A point of a patch needs x, y and z.');
      return moved(scene, pointId(patch, row, column), to);
    };
    this.edit(move, { fromCode: true });
  }

  /** Makes every seam C1, or G1 where it ends at a corner of three, five or more patches. */
  smooth(): void {
    this.edit(smoothed, { fromCode: true });
  }

  protected nets(): Net[] {
    return this.scene.patches;
  }

  protected override shownNets(): Net[] {
    const { scene } = this;
    return this.#exploded([scene.patches, scene.explode, scene.selectedPatch], () =>
      explodedNets(scene),
    );
  }

  protected spaceMarks(): SpaceMark[] {
    const { scene } = this;
    const nets = this.shownNets();
    return this.#marks([nets, scene.show, scene.selectedPatch, scene.density], () =>
      patchMarks(scene, nets),
    );
  }

  protected spaceHandles(): Handle<PatchesScene>[] {
    const lit = this.litHandles();
    return patchHandles(this.scene, this.words, this.layout.size[0]).map((handle) =>
      lit.includes(handle.id) ? { ...handle, color: 'accent', hollow: false } : handle,
    );
  }

  protected override marks(): Mark[] {
    const nets = this.shownNets();
    return this.#followers().map((id) =>
      dot(pointAt(nets, id), { color: 'accent', radius: 9.5, hollow: true }),
    );
  }

  protected override overlay(view: SpaceView): Mark[] {
    return [
      ...super.overlay(view),
      ...legendOf(this.scene, view.rect),
      ...this.#plusButtons(view).flatMap(([, pixel]) => plusButton(pixel)),
    ];
  }

  protected override press(pixel: Point, event: PointerEvent): Gesture {
    const tap = (): void => {
      const { view } = this.layout;
      const actions = this.#actions;
      const plus = this.#plusButtons(view).find(([, at]) => distance(at, pixel) < REACH);
      const patch = this.patchAt(pixel);
      if (plus) this.#add(plus[0]);
      else if (!this.nets().length && actions.add) actions.add();
      else if (offers(this.scene, 'patch'))
        actions.select(patch < 0 || patch === selectionOf(this.scene) ? undefined : patch);
    };
    return { ...super.press(pixel, event), tap };
  }

  protected override dismiss(): boolean {
    if (super.dismiss()) return true;
    const clears = offers(this.scene, 'patch') && selectionOf(this.scene) !== undefined;
    if (clears) this.#actions.select();
    return clears;
  }

  /** Here A and Delete act on patches, so they are listed with the element's own keys. */
  protected override handleKeys(): KeyBinding[] {
    return super
      .handleKeys()
      .filter(([, help, run]) => help !== 'remove' && (help !== 'add' || run));
  }

  protected override keys(): KeyBinding[] {
    return [...super.keys(), ...patchKeys(this.scene, this.words, this.#actions)];
  }

  protected override tools(): Tools {
    const { scene, words } = this;
    const join = (): Tool => joinTool(scene, words, this.#actions);
    return {
      ...super.tools(),
      join,
      ...(scene.controls && extraTools(scene, words, this.#actions)),
    };
  }

  protected override chipTools(): Tools {
    return chipTools(this.scene, this.words, this.#actions);
  }

  /** By default the rarer tools wait in the menu; an author who names them gets them in the toolbar. */
  protected override menuTools(): Tools {
    const { scene, words } = this;
    return {
      ...(!scene.controls && extraTools(scene, words, this.#actions)),
      ...super.menuTools(),
    };
  }

  protected defaultControls(): string[] {
    return DEFAULT_CONTROLS;
  }

  protected readout(): string[] {
    return readoutOf(this.scene, this.words);
  }

  protected describe(): string {
    const { scene, words } = this;
    const inputs = [this.shownNets(), scene.show, scene.join, scene.selectedPatch, words];
    return this.#description(inputs, () => descriptionOf(scene, words));
  }

  protected override hint(): string | false {
    return !this.nets().length && !!this.#actions.add && this.words.say('noPatches');
  }

  /** A moved point is announced with what the move did to the rest. */
  protected override announce(message?: string): void {
    const { current, words } = this;
    if (!current || !message?.includes(current.name())) return super.announce(message);
    const length = tellsSeams(this.scene) && this.#followers().length;
    const parts = [
      message,
      length && words.say('followers', length),
      seamSummary(this.scene, words),
    ];
    super.announce(parts.filter(Boolean).join('; '));
  }

  /** The points that follow the one that is held, hovered or focused. */
  #followers(): number[] {
    const scene = this.store.before ?? this.scene;
    // Before a drag shows it anyway, what would follow tells how smooth a seam is.
    const id = this.dragged ?? (tellsSeams(scene) && this.litHandles().find(Boolean));
    if (scene.readonly || !this.layout.handles.some((handle) => handle.id === id)) return [];
    return this.#followed([scene.patches, scene.join, id], () => followersOf(scene, +id!));
  }

  #plusButtons(view: SpaceView): [Edge, Point][] {
    const { scene } = this;
    const offered =
      this.countIsFree && offers(this.scene, 'add') && selectionOf(scene) !== undefined;
    return offered
      ? growingEdges(scene).map((edge) => [edge, besideEdge(scene.patches, view, edge)])
      : [];
  }

  #add(edge?: Edge): void {
    this.edit((scene) => withPatchAdded(scene, edge), { say: this.words.say('added') });
  }

  get #actions(): Actions {
    const { scene, words, countIsFree } = this;
    const [edge] = growingEdges(scene);
    const focused = this.litHandles()[1];
    const patch = selectionOf(scene) ?? (focused ? placeOf(+focused)[0] : undefined);
    const set = (settings: Partial<PatchesScene>, done?: boolean): void => {
      this.change(settings, done);
      // The view is fitted to the patches as they move apart or together.
      if (scene.explode || settings.explode) this.sceneChanged(true);
    };
    // The button for these edits goes away with its job, so the focus returns to the figure.
    const editAndReturn = (change: (scene: PatchesScene) => PatchesScene, say?: string): void => {
      this.edit(change, { say });
      if (!focused)
        this.renderRoot.querySelector<HTMLElement>('[part=stage]')!.focus({ preventScroll: true });
    };
    return {
      set,
      say: (message) => this.announce(message),
      select: (selectedPatch): void => {
        set({ selectedPatch: selectedPatch ?? null });
        this.announce(selectedPatch === undefined ? words.say('allPatches') : undefined);
      },
      smooth: !scene.readonly && (() => editAndReturn(smoothed)),
      add:
        countIsFree &&
        offers(this.scene, 'add') &&
        (!!edge || !scene.patches.length) &&
        (() => this.#add(edge)),
      remove:
        countIsFree &&
        patch !== undefined &&
        (() =>
          editAndReturn(
            (now) => withoutPatch(now, patch),
            words.say('removed', words.say('patchNumber', patch + 1)),
          )),
    };
  }
}
