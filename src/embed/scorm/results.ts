// What the teacher sees of a student's work: a score, a status and a record of each question.
import type { Exercise, QuizState } from './figure.js';
import { SCORE, STATUS, type Lms } from './lms.js';
import type { Values } from './outbox.js';

const LONGEST_RESPONSE = 255;

const roundsOf = ({ rounds, task }: QuizState): number => rounds ?? task.length;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** From 0 to 100. Every question counts the same, whichever exercise it is in. */
function percentOf(exercises: Exercise[]): number {
  const counts = exercises.map(({ state }) => roundsOf(state));
  const earned = sum(exercises.map(({ score }, index) => score * counts[index]));
  return Math.round((earned / sum(counts)) * 1e4) / 100;
}

/** Starting a quiz again takes away neither a better score nor a finished status. */
export function resultValues(lms: Lms, exercises: Exercise[], ownPassMark: number): Values {
  if (!exercises.length) return { [STATUS]: 'completed' };
  const best = Math.max(+lms.LMSGetValue(`${SCORE}.raw`) || 0, percentOf(exercises));
  const score = { [`${SCORE}.min`]: '0', [`${SCORE}.max`]: '100', [`${SCORE}.raw`]: `${best}` };
  const mastery = parseFloat(lms.LMSGetValue('cmi.student_data.mastery_score'));
  const wasDone = /^(passed|completed|failed)$/.test(lms.LMSGetValue(STATUS));
  if (!wasDone && !exercises.every(({ finished }) => finished)) {
    // An LMS that has a mastery score turns any score into passed or failed, which ends the attempt.
    return { ...(best > 0 && isNaN(mastery) && score), [STATUS]: 'incomplete' };
  }
  const passMark = isNaN(mastery) ? ownPassMark : mastery;
  const status = isNaN(passMark) ? 'completed' : best >= passMark ? 'passed' : 'failed';
  return { ...score, [STATUS]: status };
}

interface Interaction {
  id: string;
  /** Undefined until the question has been checked or passed over. */
  score?: number;
  /** Known only while the checked answer is on show. */
  response?: string;
}

function interactionsOf({ state, interaction }: Exercise): Interaction[] {
  const { scores, checks, phase } = state.progress;
  return Array.from({ length: roundsOf(state) }, (_, round) => {
    const isCurrent = round === scores.length - 1;
    const isUntried = isCurrent && !checks && phase === 'open';
    return {
      id: state.task[round % state.task.length],
      score: isUntried ? undefined : scores[round],
      response:
        isCurrent && phase === 'checked'
          ? interaction.response.slice(0, LONGEST_RESPONSE)
          : undefined,
    };
  });
}

const resultOf = (score?: number): string =>
  score === undefined ? 'neutral' : score === 1 ? 'correct' : score ? score.toFixed(2) : 'wrong';

/**
 * Each question keeps its place in the list, so that a report's columns agree between students.
 * The list may have no gaps: an untried question before a tried one is `neutral`.
 */
export function interactionValues(lms: Lms, exercises: Exercise[]): Values {
  const all = exercises.flatMap(interactionsOf);
  const recorded = +lms.LMSGetValue('cmi.interactions._count') || 0;
  const lastTried = all.findLastIndex(({ score }) => score !== undefined);
  const values: Values = {};
  for (const [index, { id, score, response }] of all.slice(0, lastTried + 1).entries()) {
    if (score === undefined && index < recorded) continue;
    const name = `cmi.interactions.${index}`;
    values[`${name}.id`] = `${index + 1}-${id}`;
    // Also for a choice, whose own type allows only single letters as responses.
    values[`${name}.type`] = 'performance';
    if (response) values[`${name}.student_response`] = response;
    values[`${name}.result`] = resultOf(score);
  }
  return values;
}
