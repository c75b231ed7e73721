import { pointAt } from '../../core/curve/bernstein.js';
import { meets } from '../../core/exercise/identify.js';
import type { Message, Question } from '../../core/exercise/task.js';
import type { Curve, Point } from '../../core/types.js';
import { subscripted } from '../../render/plane/marks.js';
import type { StringKey } from '../../strings/table.js';
import type { Words } from '../../strings/words.js';
import { scoreOf, type Quiz, type Round } from './quiz.js';

/** The only values that are text are the names of points, such as Q1. */
function written([key, ...values]: Message, { t }: Question, { say, number }: Words): string {
  const blank = (value: string | number): string | number => {
    if (typeof value === 'string') return subscripted(value[0], +value.slice(1));
    // The answer is marked against the author's t, so that is given in full.
    return value === t ? number(t, [2, 3].find((count) => +t.toFixed(count) === t) ?? 4) : value;
  };
  return say(key as StringKey, ...values.map(blank));
}

export const percent = (score: number): number => Math.round(score * 100);

export const promptOf = (quiz: Quiz, { question }: Round, words: Words): string =>
  quiz.progress.phase === 'summary'
    ? words.say('total', percent(scoreOf(quiz)))
    : quiz.prompt || written(question.prompt, question, words);

export function feedbackOf(quiz: Quiz, { question, grade }: Round, words: Words): string {
  const { phase, checks } = quiz.progress;
  if (!grade) return '';
  const explanation = written(question.explanation, question, words);
  if (phase === 'solution') return explanation;
  const verdict = written(grade.feedback, question, words);
  if (grade.score === 1) return `${verdict} ${explanation}`;
  return quiz.tries
    ? `${verdict} ${words.say('triesLeft', Math.max(0, quiz.tries - checks))}`
    : verdict;
}

export function handleName({ task }: Round, index: number, { say }: Words): string {
  if (task === 'locate') return 'B';
  if (task === 'continuity') return say(index ? 'handleAfter' : 'handleBefore');
  if (task === 'seam') return say('rowPoint', index + 1);
  return task === 'elevate' ? subscripted('Q', index + 1) : subscripted('P', index);
}

/** All that a sighted student sees of what is given, and no more. */
export function givensOf({ task, question, answer }: Round, { say, point }: Words): string {
  const { points, curves, tolerance } = question;
  const listed = (list: Point[]): string => list.map((at) => point(at)).join('; ');
  if (task === 'match') {
    const steps = curves[0].length + 1;
    const stops = Array.from({ length: steps + 1 }, (_, i) => pointAt(curves[0], i / steps));
    return say('targetRuns', listed(stops));
  }
  if (task === 'continuity') {
    const [before, after] = question.figure!(answer) as Curve[];
    return say('joinAt', before.length - 1, after.length - 1, point(after[0]));
  }
  if (task === 'seam')
    return curves.map(([from, to], i) => say('rowRuns', i + 1, point(from), point(to))).join(' ');
  const given = say('givenPoints', listed(points));
  if (task !== 'identify') return given;
  const met = points.filter((at) => meets(curves, at, tolerance)).length;
  const shape = say(curves[1]?.length === 2 ? 'hasCorners' : 'bends');
  return `${given} ${say('meetsPoints', met)} ${shape}`;
}
