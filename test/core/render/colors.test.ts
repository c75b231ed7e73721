import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COLORS } from '../../../src/render/plane/colors.js';

/** Relative luminance, as WCAG defines it. */
function luminance(hex) {
  const digits = hex.length === 4 ? hex.slice(1).replace(/./g, '$&$&') : hex.slice(1);
  const [red, green, blue] = digits.match(/../g).map((pair) => {
    const value = parseInt(pair, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colors) {
  const [dark, light] = colors.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

for (const [theme, column] of Object.entries({ light: 1, dark: 2 })) {
  test(`what is drawn on the ${theme} canvas stands out from it`, () => {
    const onPaper = (name) => contrast(COLORS[name][column], COLORS.paper[column]);
    for (const name of ['ink', 'muted', 'accent', 'warn']) assert.ok(onPaper(name) >= 4.5, name);
    for (let i = 0; i < 8; i++) assert.ok(onPaper(i) >= 3, `colour ${i + 1}`);
  });
}
