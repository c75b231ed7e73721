// The element that shows a question's stage inside an exercise.
import { css, type CSSResultGroup } from 'lit';
import type { Point } from '../../core/types.js';
import type { Projection } from '../../render/plane/viewport.js';
import { stageSceneOf, type Setting, type StageScene } from '../../scenes/exercise/stage.js';
import type { Drawable } from '../../scenes/all.js';
import type { PlaneScene } from '../../scenes/plane/scene.js';
import type { SpaceScene } from '../../scenes/space/scene.js';
import type { Frame } from '../chrome/frame.js';
import { define } from '../define.js';
import { PlaneElement } from '../plane-element.js';
import { SceneElement } from '../scene-element.js';
import { SpaceElement } from '../space-element.js';

const styles: CSSResultGroup = [
  SceneElement.styles,
  css`
    :host {
      flex: 1 1 auto;
      min-width: 0;
      min-height: 0;
    }
    .pending {
      height: var(--bezier-height, clamp(260px, 54cqw, 400px));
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
  `,
];

interface BoardElement extends SceneElement<StageScene> {
  readonly chrome: Frame<StageScene, Projection>;
}

const planeBoard = ({ model }: Drawable): CustomElementConstructor =>
  class extends PlaneElement<StageScene & PlaneScene> {
    static override model = model;
    static override styles = styles;
    readonly chrome = this.frame;
  };

const spaceBoard = ({ model }: Drawable): CustomElementConstructor =>
  class extends SpaceElement<StageScene & SpaceScene> {
    static override model = model;
    static override styles = styles;
    readonly chrome = this.frame;
  };

/** One question's stage. Each question gets its own, so that no zoom or selection is carried over. */
export class Board {
  readonly element: BoardElement;

  constructor(setting: Setting) {
    const { name, stage } = setting;
    const tag = `bezier-exercise-${name}`;
    define(tag, ('camera' in stage.model.fields ? spaceBoard : planeBoard)(stage));
    this.element = document.createElement(tag) as BoardElement;
    this.element.setAttribute('exportparts', 'stage,handle,readout');
    this.element.chrome.figure.act.adjust(stageSceneOf(setting));
  }

  /** The answer's points, as the stage has them now. */
  get placed(): Point[] {
    return this.element.chrome.figure.owner.store.scene.placed;
  }

  show(fields: Partial<StageScene>): void {
    const { figure, handles } = this.element.chrome;
    const before = figure.owner.store.scene.pose;
    // A point's card would cover the feedback.
    if (fields.pose!.grade && !before?.grade && !figure.dragged) handles.editorIsOpen = false;
    if (fields.readonly) handles.pointer.cancel();
    figure.act.adjust(figure.dragged ? { ...fields, placed: this.placed } : fields);
    // A typed point that was far off must not leave the figure small.
    if (fields.pose!.question.entry === 'type' && fields.pose!.answer !== before?.answer)
      figure.act.refit();
  }

  focusHandle(): void {
    const { figure } = this.element.chrome;
    figure.act.select(figure.current);
  }

  toClient(point: Point): Point {
    return this.element.chrome.toClient(point);
  }
}
