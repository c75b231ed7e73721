const DEPTH = 200;

/** The value on the far side of an edit, and whether that edit replaced it wholesale. */
type Step<T> = [value: T, replaced?: boolean];

/** Undo and redo over immutable values. */
export class History<T> {
  past: Step<T>[] = [];
  future: Step<T>[] = [];

  record(...step: Step<T>): void {
    this.past = [...this.past.slice(1 - DEPTH), step];
    this.future = [];
  }

  travel(direction: 'undo' | 'redo', present: T): Step<T> | undefined {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const step = from.pop();
    if (step) to.push([present, step[1]]);
    return step;
  }

  clear(): void {
    this.past = [];
    this.future = [];
  }
}
