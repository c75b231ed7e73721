/** Bad input. The message names the cause, and the line where the input is text. */
export class BezierError extends Error {
  override name = 'BezierError';
}

export function fail(message: string): never {
  throw new BezierError(message);
}

/** Quotes a piece of the user's input, cut short so that a message stays readable. */
export function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

export const NEEDS_WHOLE_KIT =
  'This needs bezier-elements.js, in the same folder as bezier-curve.js.';

/** For what the curve's own script leaves out. The element then fetches the rest and tries again. */
export const needsWholeKit = (): never => fail(NEEDS_WHOLE_KIT);
