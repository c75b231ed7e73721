/** The part of the SCORM 1.2 run time that a package calls. */
export interface Lms {
  LMSInitialize(empty: ''): unknown;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
}

function searchUpwards(frame: Window | null): Lms | undefined {
  for (; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: Lms };
      if (API?.LMSInitialize) return API;
    } catch {
      // This frame has another origin, but one above it may not.
    }
  }
}

/** The LMS around this page or around the window that opened it, if one will start a session. */
export function openLms(): Lms | undefined {
  const lms = [window, window.opener, window.top?.opener].map(searchUpwards).find(Boolean);
  return String(lms?.LMSInitialize('')) === 'true' ? lms : undefined;
}

/** HH:MM:SS. */
export function timespan(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  return [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60]
    .map((part) => `${Math.floor(part)}`.padStart(2, '0'))
    .join(':');
}
