/** The part of the SCORM 1.2 run time that a package calls. */
export interface Lms {
  LMSInitialize(empty: ''): unknown;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
}

export const SUSPEND_DATA = 'cmi.suspend_data';
export const STATUS = 'cmi.core.lesson_status';
export const SCORE = 'cmi.core.score';

const REMEMBERED = [SUSPEND_DATA, STATUS, `${SCORE}.raw`];

type Player = Window & { API: Lms };

function searchUpwards(frame: Window | null): Player | undefined {
  for (; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if ((frame as Partial<Player>).API?.LMSInitialize) return frame as Player;
    } catch {
      // This frame has another origin, but one above it may not.
    }
  }
}

function tabStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/**
 * Back loads Moodle's player from the browser's cache, with the values of before the visit. Saving
 * over them would lose the visit's work, so the tab remembers what it last wrote.
 */
function withMemory({ API: lms, performance }: Player): Lms {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const student = lms.LMSGetValue('cmi.core.student_id');
  const keyOf = (name: string): string => `bezier-elements:${location.pathname} ${student} ${name}`;
  if (load?.type !== 'back_forward') {
    for (const name of REMEMBERED) tabStorage((storage) => storage.removeItem(keyOf(name)));
  }
  return {
    LMSInitialize: (empty) => lms.LMSInitialize(empty),
    LMSCommit: (empty) => lms.LMSCommit(empty),
    LMSFinish: (empty) => lms.LMSFinish(empty),
    LMSGetValue: (name) =>
      tabStorage((storage) => storage.getItem(keyOf(name))) ?? lms.LMSGetValue(name),
    LMSSetValue(name, value): unknown {
      if (REMEMBERED.includes(name)) tabStorage((storage) => storage.setItem(keyOf(name), value));
      return lms.LMSSetValue(name, value);
    },
  };
}

/** The LMS around this page or around the window that opened it, if one will start a session. */
export function openLms(): Lms | undefined {
  const player = [window, window.opener, window.top?.opener].map(searchUpwards).find(Boolean);
  return player && String(player.API.LMSInitialize('')) === 'true' ? withMemory(player) : undefined;
}

/** HH:MM:SS. */
export function timespan(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  return [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60]
    .map((part) => `${Math.floor(part)}`.padStart(2, '0'))
    .join(':');
}
