const DEPTH = 200;

/** Undo and redo over immutable values. */
export class History<T> {
  past: T[] = [];
  future: T[] = [];

  record(before: T): void {
    this.past = [...this.past.slice(1 - DEPTH), before];
    this.future = [];
  }

  undo(present: T): T | undefined {
    if (this.past.length) this.future.push(present);
    return this.past.pop();
  }

  redo(present: T): T | undefined {
    if (this.future.length) this.past.push(present);
    return this.future.pop();
  }

  clear(): void {
    this.past = [];
    this.future = [];
  }
}
