// The scene that a question is set in: a bare board, or the author's figure with its controls off.
import { outlineOf } from '../../core/exercise/shapes.js';
import type { Question } from '../../core/exercise/task.js';
import { fail } from '../../core/error.js';
import type { Point } from '../../core/types.js';
import { dot } from '../../render/plane/marks.js';
import { roundTo, type Projection } from '../../render/plane/viewport.js';
import { exercise } from '../../strings/exercise.js';
import { space } from '../../strings/space.js';
import { drawable, sceneOf, SCENES, type Drawable } from '../all.js';
import type { Actions, Feature, Figure } from '../feature.js';
import { data, passing } from '../fields.js';
import type { Handle } from '../handles.js';
import { sceneFrom } from '../inputs.js';
import { registeredLayers } from '../registry.js';
import { presetScene, publicNames } from '../model.js';
import { planeModel } from '../plane/model.js';
import { planeStaging } from '../plane/staging.js';
import { layerNames, type DrawnScene } from '../scene-model.js';
import { spaceModel } from '../space/model.js';
import { spaceStaging } from '../space/staging.js';
import { viewing } from '../space/viewing.js';
import { posing, type Pose, type Posed } from './posing.js';
import { isOwn, shownPoints, type Quiz, type Round } from './quiz.js';

export type StageScene = DrawnScene & Posed;

type AnyFeature = Feature<StageScene, Projection>;

const bare = {
  tag: 'bezier-exercise',
  features: [],
  chips: () => [],
  fields: {},
  presets: {},
  read: () => ({}),
  settle: <S>(scene: S) => scene,
  count: () => 0,
};

const PLANE = drawable(planeModel({ ...bare, strings: {}, initial: {} }), planeStaging);

const SPACE = drawable(spaceModel({ ...bare, strings: { space }, initial: {} }), spaceStaging);

/** A feature's drawing alone. Its points are fixed, and what it measures waits for the solution. */
function stilled(feature: AnyFeature): AnyFeature {
  if (feature === (viewing as object)) return feature;
  const { name, applies, usesT, content, panel, backdrop, solids, overlay, advance } = feature;
  const pointsOf = (figure: Figure<StageScene, Projection>): Handle<StageScene>[] =>
    (feature.handles?.(figure, {} as Actions<StageScene>) ?? []).filter(
      (handle) => !handle.panel && (handle.setting || !handle.lesser),
    );
  return {
    ...{ name, applies, usesT, content, panel, backdrop, solids, overlay, advance },
    marks: (figure) => [
      ...(feature.marks?.(figure) ?? []),
      ...pointsOf(figure).map(({ at, color = 'accent' }) =>
        dot(at, { color, radius: 4.5, solid: true }),
      ),
    ],
    reading: (figure) => (figure.pose?.isRevealed && feature.reading?.(figure)) || [],
    // A point that stands for a setting, such as B(t), is a result and not a given.
    description: (figure) =>
      pointsOf(figure)
        .filter(({ setting }) => !setting)
        .map(({ name, at }) => `${figure.words.say('handle', name(), figure.words.point(at))}.`),
  };
}

function staged({ model, staging }: Drawable): Drawable {
  const posed = {
    ...model,
    strings: { ...model.strings, exercise },
    features: [...model.features.map(stilled), posing],
    fields: { ...model.fields, pose: passing(), placed: data((points) => points as Point[]) },
    initial: { ...model.initial, pose: null, placed: [] },
    isSealed: true,
  };
  return { model: posed as Drawable['model'], staging };
}

const STAGES: Record<string, Drawable> = {
  plane: staged(PLANE),
  space: staged(SPACE),
  ...Object.fromEntries(SCENES.map((scene) => [scene.model.tag, staged(scene)])),
};

/** The layers of every scene, any of which may be the figure. */
export const STAGE_LAYERS = [...new Set(SCENES.flatMap(({ model }) => model.layers))];

/** The attributes of every scene, which an exercise hands on to its stage. */
export const STAGE_FIELDS = Object.assign(
  {},
  ...[...SCENES, PLANE, SPACE].map(({ model }) =>
    Object.fromEntries(publicNames(model).map((name) => [name, model.fields[name]])),
  ),
) as Drawable['model']['fields'];

/** These mean something else to an exercise, or are set for each pose. */
const KEPT_BACK = ['controls', 'tolerance', 'readonly', 'theme', 'snap', 'label', 'numbers'];

/** The author's figure, as its tag and preset. Points with no figure are a Bézier curve's. */
export function figureOf({
  task,
  figure,
  points,
}: Quiz): { tag: string; preset?: string } | undefined {
  const [tag, preset] = (figure ?? (points ? 'bezier-curve' : '')).split(/\s+/);
  return tag && task.some(isOwn) ? { tag, preset } : undefined;
}

/** The layers of a figure's own choice, less those that work out or measure something. */
export function layersOf(tag: string, preset?: string): string[] {
  const { model } = sceneOf(tag);
  const tells = (layer: string): boolean =>
    model.features.some((each) => each.name === layer && (each.usesT || each.reading));
  return presetScene(model, preset).show.filter((layer) => preset || !tells(layer));
}

const isInSpace = ({ shapes, start }: Question): boolean =>
  [...shapes.flatMap(outlineOf), ...(Array.isArray(start) ? start : [])][0]?.length === 3;

export interface Setting {
  /** The figure's tag, or `plane` or `space`. */
  name: string;
  stage: Drawable;
  attributes: Record<string, unknown>;
}

/** Nothing for a question of words and numbers alone. */
export function settingOf(
  quiz: Quiz,
  { task, question }: Pick<Round, 'task' | 'question'>,
): Setting | undefined {
  const figure = isOwn(task) ? figureOf(quiz) : undefined;
  const given = Object.entries(quiz).filter(
    ([name, value]) => name in STAGE_FIELDS && value !== null && !KEPT_BACK.includes(name),
  );
  const attributes: Record<string, unknown> = Object.fromEntries(given);
  const hasPlaces = !question.choices && !question.isAbstract;
  if (!figure && !hasPlaces && !question.shapes.length && !attributes.marks && !attributes.image)
    return;
  const tag = figure?.tag ?? (isInSpace(question) ? 'space' : 'plane');
  const stage = STAGES[tag];
  if (hasPlaces && isInSpace(question) !== 'camera' in stage.model.fields)
    fail(`The solution and <${tag}> must both be in the plane, or both in space.`);
  // Stored work may name a layer that this page has not registered.
  const known = [...stage.model.layers, ...layerNames(registeredLayers(stage.model.tag))];
  const show = question.isDiagram ? [] : quiz.show.filter((layer) => known.includes(layer));
  const own = figure
    ? { preset: figure.preset, points: quiz.geometry ?? quiz.points ?? undefined }
    : { points: isInSpace(question) ? undefined : question.points, locked: undefined };
  return { name: tag, stage, attributes: { camera: question.camera, ...attributes, show, ...own } };
}

export function stageSceneOf({ stage, attributes }: Setting): StageScene {
  const { scene, errors } = sceneFrom(stage.model, attributes);
  return errors.length ? fail(errors.join(' ')) : (scene as StageScene);
}

/** The author's step, unless it would keep the student from the solution. */
function snapOf({ snap }: Quiz, { solution, grade }: Question): number {
  if (!snap || typeof solution === 'string') return snap;
  const snapped = solution.map((point) => point.map((value) => roundTo(value, snap)));
  return grade(snapped).score === 1 ? snap : 0;
}

/** The fields of a stage that follow the student's progress. */
export const posedFields = (quiz: Quiz, pose: Pose): Partial<StageScene> => ({
  pose,
  placed: shownPoints(pose),
  controls: [],
  fixedCount: true,
  readonly: quiz.readonly || pose.isOver,
  snap: snapOf(quiz, pose.question),
  numbers: quiz.numbers,
});
