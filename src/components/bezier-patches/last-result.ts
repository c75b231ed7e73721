/** Keeps the last result, for as long as what it depends on is the same. */
export function lastResult<T>(): (inputs: unknown[], compute: () => T) => T {
  let last: [unknown[], T] | undefined;
  return (inputs, compute) => {
    if (!last?.[0].every((input, i) => input === inputs[i])) last = [inputs, compute()];
    return last[1];
  };
}
