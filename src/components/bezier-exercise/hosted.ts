// The kit's own scenes, each wrapped so that it poses a question and keeps the answer to itself.
import { css } from 'lit';
import type { Point } from '../../core/types.js';
import { gridMarks } from '../../render/plane/grid.js';
import { lines, type Mark } from '../../render/plane/marks.js';
import type { Viewport } from '../../render/plane/viewport.js';
import { slide } from '../../render/space/camera.js';
import { BezierCurve } from '../bezier-curve/element.js';
import type { CurveScene } from '../bezier-curve/model.js';
import { BezierPatches } from '../bezier-patches/element.js';
import type { PatchesScene } from '../bezier-patches/model.js';
import type { Handle, PlacedHandle } from '../shared/handles.js';
import type { KeyBinding } from '../shared/keys.js';
import { same } from '../shared/scene/model.js';
import { SplineCompare } from '../spline-compare/element.js';
import { posedMarks, type Moment } from './marks.js';
import { figureOf, geometryOf, inputsOf, shownAnswer, type Geometry, type Pose } from './pose.js';
import { givensOf, handleName } from './text.js';

export interface Hosted extends HTMLElement {
  pose: Pose;
  /** The student's points, as the scene has them now. */
  placed(): Point[];
  placedHandles<S>(): Handle<S>[];

  moment(): Moment;
  focusHandle(): void;
  toClient(point: Point): Point;
  readonly updateComplete: Promise<boolean>;
}

type Class<Instance> = new () => Instance;

const VIEW_KEYS = ['orbit', 'zoom', 'fitView'];

const hostedStyles = css`
  :host {
    flex: 1 1 auto;
    min-width: 0;
    min-height: 0;
  }
  .pending {
    height: 260px;
  }
  .frame {
    border: 0;
    border-radius: 0;
  }
  [part='readout'] {
    position: absolute;
    inset: -8px 0 auto;
    z-index: 1;
    pointer-events: none;
  }
`;

/** A constraint cannot name protected members, so inside these mixins one scene's type stands for all. */
function posing<Scene>(Base: Class<Scene>): Class<Scene & Hosted> {
  return class extends (Base as unknown as typeof BezierCurve) implements Hosted {
    static override styles = [super.styles, hostedStyles];

    #pose!: Pose;
    #isPosing = false;

    get pose(): Pose {
      return this.#pose;
    }

    set pose(pose: Pose) {
      const scene = this.scene as unknown as Record<string, unknown>;
      // A point's card would cover the feedback.
      if (pose.grade && !this.#pose?.grade && !this.dragged) this.dismiss();
      this.#pose = pose;
      for (const [name, value] of Object.entries(inputsOf(pose))) {
        const isHeld = this.dragged && name === geometryOf(pose) && !pose.isOver;
        if (!isHeld && !same(scene[name], value)) this.give(name, value);
      }
      this.#isPosing = true;
      this.store.flush();
      this.#isPosing = false;
      this.requestUpdate();
    }

    placed(): Point[] {
      const { pose } = this;
      if (pose.question.choices) return [];
      if (pose.isRevealed) return shownAnswer(pose) as Point[];
      const figure = this.scene[geometryOf(pose) as 'points'];
      return (pose.question.answerIn?.(figure) ?? figure) as Point[];
    }

    /** Only the answer has handles, and moving one moves nothing else. */
    placedHandles<S>(): Handle<S>[] {
      const { pose, scene } = this;
      return this.placed().map((at, i, placed) => ({
        id: `${i}`,
        at,
        hollow: !pose.isRevealed,
        radius: pose.isRevealed ? 6 : 8,
        name: () => handleName(pose, i, pose.words),
        move: (to) => ({ ...scene, [geometryOf(pose)]: figureOf(pose, placed.with(i, to)) }) as S,
      }));
    }

    moment(): Moment {
      return { ...this.pose, placed: this.placed(), isDragging: !!this.dragged };
    }

    focusHandle(): void {
      this.select(this.selected);
    }

    /** The view holds still when the exercise moves the points, to undo or to show the solution. */
    protected override sceneChanged(replaced?: boolean): void {
      super.sceneChanged(replaced && !this.#isPosing);
    }

    protected override readout(): string[] {
      return this.#speaksFreely ? super.readout() : [];
    }

    protected override describe(): string {
      return this.#speaksFreely ? super.describe() : givensOf(this.pose, this.pose.words);
    }

    /** The scenes add what they measure to their own announcements. */
    protected override announce(message?: string): void {
      if (message) this.pose.announce(message);
    }

    protected override acceptsContent(): boolean {
      return false;
    }

    protected override hint(): false {
      return false;
    }

    protected override keys(): KeyBinding[] {
      return super.keys().filter(([, help]) => VIEW_KEYS.includes(help));
    }

    protected override handleKeys(): KeyBinding[] {
      return super.handleKeys().filter(([, help]) => help !== 'add' && help !== 'remove');
    }

    /** For a choice the scene is blank, and has nothing to say. */
    get #speaksFreely(): boolean {
      return this.pose.isRevealed && !this.pose.question.choices;
    }
  } as never;
}

function posingInPlane(Base: Class<HTMLElement>): Class<Hosted> {
  return class extends (posing(Base) as unknown as Class<BezierCurve & Hosted>) {
    /** A drag cannot leave the view, so the view holds the solution too. */
    protected override content(): Point[] {
      const { question, answer } = this.pose;
      const answers = [question.start, question.solution, answer, this.placed()].filter(
        (each) => typeof each !== 'string',
      );
      return [question.points, ...question.curves, ...answers].flat();
    }

    /** Labels keep clear of the readout, which lies over the drawing. */
    protected override overlay({ rect: [, [right]] }: Viewport): Mark[] {
      const strip = [6, 16].map((y) => [
        [0, y],
        [right, y],
      ]);
      return this.readout().length ? [lines(strip, { opacity: 0, solid: true })] : [];
    }

    protected override handles(): Handle<CurveScene>[] {
      return this.placedHandles();
    }

    protected override marks(view: Viewport): Mark[] {
      const { pose } = this;
      return [
        ...(pose.quiz.show.includes('grid') ? gridMarks(view, this.scene.snap) : []),
        ...posedMarks({ ...this.moment(), pixel: view.pixel }, super.marks(view)),
      ];
    }
  };
}

class HostedPatches extends posing(BezierPatches) {
  constructor() {
    super();
    // Nearly side on, where a bend across the seam shows best.
    this.give('camera', '20 26');
  }

  protected override spaceHandles(): Handle<PatchesScene>[] {
    return this.placedHandles();
  }

  protected override marks(): Mark[] {
    return posedMarks(this.moment());
  }

  /** A free drag cannot aim in depth, so where only heights are wrong a drag changes only those. */
  protected override dragTarget(
    handle: PlacedHandle<PatchesScene>,
    pixel: Point,
    event: PointerEvent,
  ): Point {
    const free = super.dragTarget(handle, pixel, event);
    if (this.pose.quiz.patches) return free;
    const { view } = this.layout;
    const [, , height] = this.tidy(slide(view, handle.at, 2, view.toPixel(free)), 0.02);
    return handle.at.with(2, height);
  }
}

export const HOSTED: Record<Geometry, Class<Hosted>> = {
  points: posingInPlane(BezierCurve),
  pieces: posingInPlane(SplineCompare),
  patches: HostedPatches,
};
