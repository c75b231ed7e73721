import { exercise } from '../../strings/exercise.js';
import { lms as lmsStrings } from '../../strings/lms.js';
import type { StringKey } from '../../strings/table.js';
import { wordsFor } from '../../strings/words.js';
import { isExercise, type Figure } from './figure.js';
import { openLms, SUSPEND_DATA, timespan, type Lms } from './lms.js';
import { Outbox } from './outbox.js';
import { interactionValues, resultValues } from './results.js';
import { readSuspendData, writeSuspendData, type Original } from './suspend.js';

/** A commit is a request to the server, so edits in quick succession share one. */
const COMMIT_DELAY_MS = 1000;
const RETRY_MS = 15_000;

const originalOf = (figure: Figure): Original => ({
  markup: JSON.stringify([...figure.attributes].map(({ name, value }) => [name, value])),
  state: figure.state,
});

/** Whether all the saved work could be opened. */
function resume(lms: Lms, figures: Figure[], originals: Original[]): boolean {
  try {
    const saved = readSuspendData(originals, lms.LMSGetValue(SUSPEND_DATA));
    const resumed = figures.filter((_, index) => saved[index]);
    for (const figure of resumed) figure.state = saved[figures.indexOf(figure)]!;
    return resumed.every(({ error }) => !error);
  } catch {
    return false;
  }
}

/**
 * Resumes the figures from the LMS, and keeps the LMS up to date. With no LMS it does nothing.
 * `passMark` is NaN where there is none.
 */
export function connectToLms(figures: Figure[], notice: Element, passMark: number): void {
  const lms = openLms();
  if (!lms) return;
  const language = document.documentElement.lang.toLowerCase();
  const { say } = wordsFor(language, { lms: lmsStrings, exercise });
  const outbox = new Outbox(lms);
  const exercises = figures.filter(isExercise);
  const originals = figures.map(originalOf);
  const isLookingOnly = /^(review|browse)$/.test(lms.LMSGetValue('cmi.core.lesson_mode'));
  const counts = !isLookingOnly && lms.LMSGetValue('cmi.core.credit') !== 'no-credit';
  // Work that could not be read stays in the LMS until there is new work to put in its place.
  let keepsOldWork = !resume(lms, figures, originals);
  const resumed = figures.map(({ state }) => state);
  const opened = performance.now();
  const session = new AbortController();
  let timer: number | undefined;

  /** Returns what the student should know of it. */
  const putWork = (): StringKey | undefined => {
    if (keepsOldWork) return 'notResumed';
    // Moodle reopens whatever is complete for review, so figures go on saving. Marked work is final.
    const states = figures.map((figure, index) =>
      isLookingOnly && isExercise(figure) ? resumed[index] : figure.state,
    );
    const written = writeSuspendData(originals, states);
    if (!written || !outbox.put(SUSPEND_DATA, written.data)) return 'notSaved';
    return written.isWhole ? undefined : 'figuresNotSaved';
  };

  const putAll = (): StringKey | undefined => {
    const problem = putWork();
    const values = {
      ...(counts && resultValues(lms, exercises, passMark)),
      ...(counts && interactionValues(lms, exercises)),
      'cmi.core.exit': 'suspend',
    };
    for (const [name, value] of Object.entries(values)) outbox.put(name, value);
    lms.LMSSetValue('cmi.core.session_time', timespan(performance.now() - opened));
    return problem ?? (counts || !exercises.length ? undefined : 'notCounted');
  };

  const commitAfter = (delay: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(commit, delay);
  };

  const commit = (): void => {
    clearTimeout(timer);
    const problem = putAll();
    if (document.hidden) return outbox.sendInParting();
    const hasArrived = outbox.send();
    if (!hasArrived) commitAfter(RETRY_MS);
    const key = hasArrived ? problem : 'notSent';
    const text = key ? say(key) : '';
    // A screen reader would read the same text again.
    if (notice.textContent !== text) notice.textContent = text;
  };

  const listen = (target: EventTarget, type: string, run: (event: Event) => void): void =>
    target.addEventListener(type, run, { signal: session.signal });

  for (const figure of figures) {
    listen(figure, 'bezier-view', () => commitAfter(COMMIT_DELAY_MS));
    listen(figure, 'bezier-change', () => {
      keepsOldWork = false;
      commitAfter(COMMIT_DELAY_MS);
    });
    listen(figure, 'bezier-score', () => {
      keepsOldWork = false;
      commit();
    });
  }
  listen(window, 'online', commit);
  // A phone may end a hidden page without any further event.
  listen(document, 'visibilitychange', commit);
  listen(window, 'pagehide', (event) => {
    clearTimeout(timer);
    putAll();
    outbox.sendInParting();
    // Back can bring a cached page to life again, and a finished session would take no more work.
    if ((event as PageTransitionEvent).persisted) return;
    session.abort();
    lms.LMSFinish('');
  });
  commit();
}
