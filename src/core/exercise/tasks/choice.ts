import { fail, quote } from '../../error.js';
import { checkLimit } from '../../limits.js';
import { choosing } from '../asking.js';
import { OWN_GIVENS, ownParts } from '../own.js';
import { verbatim, type Task } from '../task.js';

const MOST_CHOICES = 12;

/** The solution is the text of a choice, or failing that its number, from 1. */
export const choice: Task = {
  givens: [...OWN_GIVENS, 'choices'],
  entries: ['choose'],
  propose(_, options) {
    const parts = ownParts('choice', options);
    const { choices = [], feedback = [] } = options;
    checkLimit(choices.length, MOST_CHOICES, 'choices');
    if (choices.length < 2 || new Set([...choices, '']).size <= choices.length)
      fail('A choice needs two or more different choices, separated by "|".');
    if (feedback.length > choices.length) fail('There are more texts of feedback than choices.');
    const wanted = `${options.solution}`.trim();
    const solution =
      choices.find((text) => text === wanted) ??
      choices[+wanted - 1] ??
      fail(`The solution ${quote(wanted)} is none of the choices.`);
    return {
      ...parts,
      curves: [],
      tolerance: 0,
      captions: choices.map((text) => [text]),
      ...choosing(choices, solution, (chosen) => {
        const text = feedback[feedback.length > 1 ? choices.indexOf(chosen) : 0];
        return { feedback: text ? verbatim(text) : ['wrong'] };
      }),
    };
  },
};
