import { SUSPEND_DATA, type Lms } from './lms.js';

/** Values by their names in the data model, in the order that they are to be set. */
export type Values = Record<string, string>;

const succeeded = (result: unknown): boolean => String(result) === 'true';

/** Another value that the LMS accepts under `name`, and that does little harm if it stays. */
function standIn(name: string, value: string): string {
  if (name.endsWith('.raw')) return Math.abs(+value - 0.01).toFixed(2);
  if (name.endsWith('.max')) return '99';
  if (name.endsWith('.min')) return '1';
  if (name.endsWith('_status')) return value === 'incomplete' ? 'browsed' : 'incomplete';
  if (name.endsWith('.result')) return 'unanticipated';
  if (name.endsWith('.type')) return 'likert';
  if (name.endsWith('.exit')) return '';
  // Base 64 ignores a space.
  return name === SUSPEND_DATA ? `${value} ` : '-';
}

/**
 * Sends values to the LMS until they have arrived. Moodle sends only what has changed since the
 * last commit, even a failed one, so a plain second try would succeed and save nothing.
 */
export class Outbox {
  #lms: Lms;
  #waiting: Values = {};
  #hasFailed = false;

  constructor(lms: Lms) {
    this.#lms = lms;
  }

  /** Whether the LMS takes the value. It is on the server only after `send`. */
  put(name: string, value: string): boolean {
    const isTaken = succeeded(this.#lms.LMSSetValue(name, value));
    if (isTaken) this.#waiting[name] = value;
    return isTaken;
  }

  /** Whether everything has arrived. */
  send(): boolean {
    if (this.#hasFailed) {
      this.#setAll(standIn);
      this.#commit();
      this.#setAll((_, value) => value);
    }
    this.#hasFailed = !this.#commit();
    if (!this.#hasFailed) this.#waiting = {};
    return !this.#hasFailed;
  }

  /**
   * For a page that is going away, whose requests are unconfirmed and may overtake each other. After
   * a failure it sends just the work again, from which the next visit restores the rest.
   */
  sendInParting(): void {
    const work = this.#waiting[SUSPEND_DATA];
    if (this.#hasFailed && work) this.#lms.LMSSetValue(SUSPEND_DATA, standIn(SUSPEND_DATA, work));
    if (!this.#commit()) this.#hasFailed = true;
  }

  #setAll(valueOf: (name: string, value: string) => string): void {
    for (const [name, value] of Object.entries(this.#waiting)) {
      this.#lms.LMSSetValue(name, valueOf(name, value));
    }
  }

  #commit(): boolean {
    try {
      // With no network Moodle falls back on a beacon, and reports success.
      return succeeded(this.#lms.LMSCommit('')) && navigator.onLine;
    } catch {
      return false;
    }
  }
}
