// Which scene a question is set in, and what that scene is given.
import type { TaskName } from '../../core/exercise/question.js';
import type { Answer } from '../../core/exercise/task.js';
import { roundTo } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import type { Quiz, Round } from './quiz.js';

/** All that a hosted scene knows of the exercise around it. */
export interface Pose extends Round {
  quiz: Quiz;
  theme: 'light' | 'dark';
  words: Words;
  announce(message: string): void;
}

/** Each hosted scene goes by the name of the field that holds its geometry. */
export type Geometry = 'points' | 'pieces' | 'patches';

/** The scene, its layers, and those that would give the answer away. */
const STAGES: Record<TaskName, [Geometry, show: string[], secret: string[]]> = {
  identify: ['points', [], []],
  match: ['points', ['polygon'], []],
  locate: ['points', [], ['construction']],
  elevate: ['points', ['polygon'], []],
  continuity: ['pieces', [], ['continuity']],
  seam: ['patches', ['surface', 'net'], ['seams']],
};

export const geometryOf = ({ task }: Round): Geometry => STAGES[task][0];

/** A right answer is made exact, or the scene's own measurements would contradict the mark. */
export function shownAnswer({ question, answer, grade, isRevealed }: Round): Answer {
  if (!isRevealed) return answer;
  return (grade!.score === 1 && question.exact?.(answer)) || question.solution;
}

export function figureOf({ task, question, isRevealed }: Round, answer: Answer): unknown {
  if (task === 'locate' && isRevealed) return question.points;
  return typeof answer === 'string' ? [] : (question.figure?.(answer) ?? answer);
}

/** The author's step, unless it would keep the student from the solution. */
function snapOf({ question, quiz: { snap } }: Pose): number {
  const { solution } = question;
  if (!snap || typeof solution === 'string') return snap;
  const snapped = solution.map((point) => point.map((value) => roundTo(value, snap)));
  return question.grade(snapped).score === 1 ? snap : 0;
}

/** The hosted scene's properties. */
export function inputsOf(pose: Pose): Record<string, unknown> {
  const { task, question, quiz, theme, isRevealed, isOver, words } = pose;
  const [geometry, show, secret] = STAGES[task];
  return {
    [geometry]: figureOf(pose, shownAnswer(pose)),
    show: isRevealed ? [...show, ...secret] : show,
    controls: [],
    fixedCount: true,
    readonly: quiz.readonly || isOver,
    snap: snapOf(pose),
    label: words.say(task),
    theme,
    ...(task === 'locate' && { t: question.t }),
  };
}
