import type { Net } from '../../types.js';
import type { PatchFormat } from './format.js';

/** JSON: a net or a list of nets, bare or as an object's `net` or `patches`. */
export const readJsonNets: PatchFormat = ({ text }) => {
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    return;
  }
  value = value?.patches ?? value?.net ?? value;
  // A flat list of points or of numbers is left to the formats that count numbers.
  if (Array.isArray(value) && !value.length) return [];
  if (Array.isArray(value?.[0]?.[0]))
    return (Array.isArray(value[0][0][0]) ? value : [value]) as Net[];
};
