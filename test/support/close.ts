import assert from 'node:assert/strict';

/** Asserts that two numbers, or equally nested lists of numbers, agree within `tolerance`. */
export function assertClose(actual, expected, tolerance = 1e-9, path = 'value') {
  if (typeof expected === 'number') {
    assert.ok(
      Math.abs(actual - expected) <= tolerance,
      `${path} is ${actual}, not ${expected} ± ${tolerance}`,
    );
    return;
  }
  assert.equal(actual.length, expected.length, `${path} has the wrong length`);
  for (let i = 0; i < expected.length; i++) {
    assertClose(actual[i], expected[i], tolerance, `${path}[${i}]`);
  }
}
