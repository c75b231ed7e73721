import type { Color, Palette } from './marks.js';

/**
 * Each colour's theme variable after `--bezier-`, and its default on light and on dark paper. The
 * numbered series is safe for colour-blind readers, and each of its colours has 3:1 on the paper.
 */
export const COLORS: Record<string, [variable: string, light: string, dark: string]> = {
  paper: ['background', '#fff', '#14181f'],
  ink: ['text', '#1b2230', '#e9edf3'],
  muted: ['muted', '#596376', '#9ca7b8'],
  grid: ['grid', '#eef0f4', '#1f252e'],
  border: ['border', '#dadfe6', '#303846'],
  accent: ['accent', '#0a62d0', '#6cb0ff'],
  warn: ['warning', '#c22f1e', '#ff8b7a'],
  neutral: ['neutral', '#e4e7ec', '#5d6675'],
  0: ['color-1', '#0072b2', '#56a8f0'],
  1: ['color-2', '#c85200', '#f2994a'],
  2: ['color-3', '#00855f', '#3cc79b'],
  3: ['color-4', '#a8509c', '#de8fd0'],
  4: ['color-5', '#b57e00', '#e8c547'],
  5: ['color-6', '#5a68d4', '#a0a8ff'],
  6: ['color-7', '#007f91', '#4fd0e0'],
  7: ['color-8', '#8a5f3c', '#cba27e'],
};

const SERIES_LENGTH = 8;

const FIXED: Partial<Record<Color, string>> = { black: '#000', white: '#fff' };

/** A palette from what gives each entry of `COLORS` its value. */
export const paletteOf =
  (valueOf: (name: string) => string): Palette =>
  (color) =>
    FIXED[color] ?? valueOf(`${typeof color === 'number' ? color % SERIES_LENGTH : color}`);

export const defaultPalette = (isDark: boolean): Palette =>
  paletteOf((name) => COLORS[name][isDark ? 2 : 1]);
