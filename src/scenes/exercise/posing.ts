// The feature that sets a question on a stage: its givens, the answer, the feedback and the working.
import { boxOf } from '../../core/box.js';
import { isOnTick, shareOf } from '../../core/exercise/polygon.js';
import { outlineOf, ruler, type Shape } from '../../core/exercise/shapes.js';
import type { Question, Rails } from '../../core/exercise/task.js';
import type { Point } from '../../core/types.js';
import { clamp, distance, dot, subtract } from '../../core/vector.js';
import { label, lines } from '../../render/plane/marks.js';
import type { Projection, Viewport } from '../../render/plane/viewport.js';
import type { Feature, Figure, Outline } from '../feature.js';
import type { Handle } from '../handles.js';
import { attemptMarks, feedbackMarks, isPlaced, marksOf, solidsOf } from './marks.js';
import type { Round } from './quiz.js';
import { exactly, writerFor, type Writer } from './writing.js';

export interface Pose extends Round {
  /** How many steps of the worked solution show. Without it, all do, and the answer too. */
  step?: number;
}

export interface Posed {
  pose: Pose | null;
  /** The answer's points, as they are in the middle of a drag too. */
  placed: Point[];
  names?: string[] | null;
}

type Shown = Outline<Posed>;

const writerOf = ({ pose, words, names }: Shown): Writer => writerFor(pose!.question, words, names);

const showsAnswer = ({ question, step }: Pose): boolean => !question.choices && step === undefined;

const hasHandles = (pose: Pose): boolean => showsAnswer(pose) && pose.question.entry === 'drag';

/** All that is drawn but the feedback, from the bottom up. */
function shapesOf({ pose, placed }: Posed): Shape[] {
  const { question, isRevealed, step } = pose!;
  const { shapes, names, spoken, isAbstract } = question;
  const working = isRevealed
    ? question
        .steps()
        .slice(0, step)
        .flatMap((each) => each.shapes)
    : [];
  // Patches that the answer completes are the ground of every step.
  const drawn = (question.drawn?.(placed) ?? []).filter(
    ({ kind }) => showsAnswer(pose!) || kind === 'patch',
  );
  const own: Shape = { kind: 'dots', points: placed, names: spoken ? [] : names, tone: 'answer' };
  return [...shapes, ...working, ...drawn, ...(showsAnswer(pose!) && !isAbstract ? [own] : [])];
}

/** A drag cannot leave the view. It grows evenly to hold the solution, so as not to point at it. */
function roomFor(seen: Point[], solution: Point[]): Point[] {
  const [low, high] = boxOf(seen);
  const [lowest, highest] = boxOf([...seen, ...solution]);
  const excess = low.map((_, i) => 1.15 * Math.max(low[i] - lowest[i], highest[i] - high[i]));
  return [subtract(low, excess), high.map((value, i) => value + excess[i])];
}

/** A point on a leg stops at its ticks, or at each hundredth if `t` is on none of them. */
function onRails(
  { pose, placed, viewport }: Figure<Posed, Projection>,
  rails: Rails,
  index: number,
): Pick<Handle<Posed>, 'drag' | 'nudge'> {
  const { t } = pose!.question;
  const stops = isOnTick(t!, rails.parts) ? rails.parts : 100;
  const leg = rails.legOf(placed, index);
  const slide = (share: number): Partial<Posed> => ({
    placed: rails.slide(placed, index, clamp(Math.round(share * stops) / stops, 0, 1)),
  });
  return {
    drag: (pixel) => slide(shareOf(leg.map(viewport.toPixel), pixel)),
    nudge(by) {
      // An arrow across the leg still moves the point: right and up go forwards.
      const way = Math.sign(dot(by, subtract(leg[1], leg[0])) || by[0] + by[1]);
      const stride = Math.ceil(Math.hypot(...by));
      return slide(shareOf(leg, placed[index]) + (way * stride) / stops);
    },
  };
}

const shareText = ({ placed, words }: Shown, rails: Rails, index: number): string =>
  exactly(+shareOf(rails.legOf(placed, index), placed[index]).toFixed(13), words);

function handleName(figure: Shown, { spoken, names, rails }: Question, index: number): string {
  const { phrase, formula } = writerOf(figure);
  const name = spoken ? phrase(spoken[index]) : formula([names[index]]);
  return rails ? `${name}, t = ${shareText(figure, rails, index)}` : name;
}

export const posing: Feature<Posed, Projection> = {
  applies: ({ pose }) => !!pose,

  content(figure) {
    const { question, answer } = figure.pose!;
    const seen = [...question.points, ...shapesOf(figure).flatMap(outlineOf)].filter(isPlaced);
    if (question.entry !== 'drag') return seen;
    const { start, solution } = question as Question<Point[]>;
    const all = [...seen, ...start, ...(answer as Point[])];
    return [...all, ...(solution[0].length > 2 ? solution : roomFor(all, solution))];
  },

  solids: (figure) => solidsOf(shapesOf(figure)),

  marks(figure) {
    const { pose, placed, dragged, focused, hovered, words, viewport } = figure;
    const { question, grade, answer, isRevealed } = pose!;
    const { rails, start, tolerance, isAbstract } = question;
    const held = isRevealed ? undefined : (dragged ?? focused ?? hovered)?.owner;
    const rulers =
      rails && held !== undefined ? [ruler(rails.legOf(placed, held), rails.parts)] : [];
    const marks = marksOf(
      [...shapesOf(figure), ...rulers],
      writerOf(figure),
      (viewport as Viewport).pixel,
    );
    if (rulers.length) {
      const text = `t = ${shareText(figure, rails!, held!)}`;
      marks.unshift(
        label(placed[held!], text, {
          offset: [0, figure.pointer === 'touch' ? -52 : -30],
          solid: true,
        }),
      );
    }
    if (!isRevealed) return [...marks, ...(grade ? feedbackMarks(grade, !!dragged) : [])];
    if (!showsAnswer(pose!) || isAbstract || grade!.score === 1) return marks;
    const moved = (answer as Point[]).flatMap((at, i) =>
      distance(at, start[i] as Point) === 0 ? [] : [[at, placed[i] ?? at]],
    );
    return [...marks, ...attemptMarks(moved, tolerance, words.say('yours'))];
  },

  /** Labels keep clear of the readout, which lies over the drawing. */
  overlay({ pose, viewport }) {
    const [, [right]] = viewport.rect;
    const strip = [6, 16].map((y) => [0, right].map((x) => [x, y]));
    return [pose!.isRevealed && hasHandles(pose!) && lines(strip, { opacity: 0, solid: true })];
  },

  /** Only the answer has handles. */
  handles(figure) {
    const { pose, placed } = figure;
    const { question, isRevealed } = pose!;
    if (!hasHandles(pose!)) return [];
    return placed.map((at, i) => ({
      id: `${i}`,
      owner: i,
      at,
      hollow: !isRevealed,
      radius: isRevealed ? 6 : 8,
      name: () => handleName(figure, question, i),
      // A free drag cannot aim in depth, so where only heights are wrong a drag changes only those.
      along: question.isUpright ? 2 : undefined,
      ...(question.rails
        ? onRails(figure, question.rails, i)
        : { move: (to) => ({ placed: placed.with(i, to) }) }),
    }));
  },

  reading(figure) {
    const { pose, placed, words } = figure;
    const { question, isRevealed } = pose!;
    if (!isRevealed || !showsAnswer(pose!)) return [];
    if (question.reading) return [writerOf(figure).formula(question.reading(placed))];
    const isOnePoint = placed.length === 1 && question.entry === 'drag';
    return [isOnePoint && `${question.names[0]} = ${words.point(placed[0])}`];
  },

  description(figure, readout) {
    const { description = [], givens } = figure.pose!.question;
    const writer = writerOf(figure);
    return [...description.map(writer.phrase), givens.map(writer.formula).join('; '), readout];
  },
};
