import { needsWholeKit } from '../../error.js';

export const takeExtraLists = (text: string): string =>
  /\b(w|[wW]eights?|knot\w*|degree) ?([:=]|->|<-)/.test(text) ? needsWholeKit() : text;

export const takeExtraLines = (text: string): string =>
  /^"?(w|[wW]eights?|[kK]not\w*|[dD]egree)\W+\d/m.test(text) ? needsWholeKit() : text;
