import { exercise } from '../../strings/sections.js';
import { wordsFor } from '../../strings/words.js';
import { openLms, timespan, type Lms } from './lms.js';
import { readSuspendData, writeSuspendData } from './suspend.js';

/** A scene, or with `score` and `finished` an exercise. */
export interface Figure extends HTMLElement {
  state: Record<string, unknown>;
  error: string | null;
  score?: number;
  finished?: boolean;
}

const STATUS = 'cmi.core.lesson_status';
const SCORE = 'cmi.core.score.';
const SUSPEND_DATA = 'cmi.suspend_data';

/** A commit is a request to the server, so edits in quick succession share one. */
const COMMIT_DELAY_MS = 1000;

/** Starting a quiz again takes away neither a better score nor a finished status. */
function reportResult(lms: Lms, { score, finished = true }: Figure): void {
  const best = Math.max(+lms.LMSGetValue(`${SCORE}raw`) || 0, Math.round((score ?? 0) * 1e4) / 100);
  const isDone = finished || /^(passed|completed|failed)$/.test(lms.LMSGetValue(STATUS));
  const isScored = score !== undefined && (isDone || best > 0);
  const passMark = parseFloat(lms.LMSGetValue('cmi.student_data.mastery_score'));
  const result = isScored && passMark >= 0 ? (best >= passMark ? 'passed' : 'failed') : 'completed';
  if (isScored) {
    for (const [name, value] of Object.entries({ min: 0, max: 100, raw: best })) {
      lms.LMSSetValue(SCORE + name, `${value}`);
    }
  }
  lms.LMSSetValue(STATUS, isDone ? result : 'incomplete');
}

/** Resumes `figure` from the LMS, and keeps the LMS up to date. With no LMS it does nothing. */
export function connectToLms(figure: Figure, notice: Element): void {
  const lms = openLms();
  if (!lms) return;
  const { say } = wordsFor(document.documentElement.lang.toLowerCase(), { exercise });
  const markup = JSON.stringify([...figure.attributes].map(({ name, value }) => [name, value]));
  const authored = figure.state;
  const opened = performance.now();
  const session = new AbortController();
  let timer: number | undefined;
  let keepsOldWork = false;

  try {
    const saved = readSuspendData(markup, authored, lms.LMSGetValue(SUSPEND_DATA));
    if (saved) figure.state = saved;
    keepsOldWork = !!saved && !!figure.error;
  } catch {
    keepsOldWork = true;
  }
  if (keepsOldWork) notice.textContent = say('notResumed');

  const commit = (): void => {
    clearTimeout(timer);
    // Work that could not be read stays in the LMS until there is new work to put in its place.
    if (!keepsOldWork) {
      const data = writeSuspendData(markup, authored, figure.state);
      const isKept = data && String(lms.LMSSetValue(SUSPEND_DATA, data)) === 'true';
      notice.textContent = isKept ? '' : say('notSaved');
    }
    reportResult(lms, figure);
    lms.LMSSetValue('cmi.core.exit', 'suspend');
    lms.LMSSetValue('cmi.core.session_time', timespan(performance.now() - opened));
    lms.LMSCommit('');
  };
  const listen = (target: EventTarget, type: string, run: () => unknown): void =>
    target.addEventListener(type, run, { signal: session.signal });

  for (const type of ['bezier-change', 'bezier-view']) {
    listen(figure, type, () => {
      keepsOldWork &&= type === 'bezier-view';
      clearTimeout(timer);
      timer = window.setTimeout(commit, COMMIT_DELAY_MS);
    });
  }
  listen(figure, 'bezier-score', () => {
    keepsOldWork = false;
    commit();
  });
  // A phone may end a hidden page without any further event.
  listen(document, 'visibilitychange', () => document.hidden && commit());
  listen(window, 'pagehide', () => {
    commit();
    session.abort();
    lms.LMSFinish('');
  });
  commit();
}
