/** Enough for the kinds of a spline, or the figures that share a preset's points. */
const MOST_KEPT = 12;

/**
 * Keeps the results of a pure function. Scenes are never changed in place, so inputs are compared
 * by identity, and a result lives as long as the first input does. The inputs are the arguments,
 * or what `inputsOf` picks from them.
 */
export function remembered<Values extends unknown[], Result>(
  compute: (...values: Values) => Result,
  inputsOf?: (...values: Values) => [object, ...unknown[]],
): (...values: Values) => Result {
  const known = new WeakMap<object, { inputs: unknown[]; result: Result }[]>();
  return (...values) => {
    const inputs = inputsOf?.(...values) ?? values;
    const owner = inputs[0] as object;
    const kept = known.get(owner) ?? [];
    const found = kept.find((entry) => sameInputs(entry.inputs, inputs));
    if (found) return found.result;
    const result = compute(...values);
    known.set(owner, [{ inputs, result }, ...kept.slice(0, MOST_KEPT - 1)]);
    return result;
  };
}

export const sameInputs = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((input, i) => input === b[i]);
