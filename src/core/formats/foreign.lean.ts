import { needsWholeKit } from '../error.js';
import { refuseWebPage } from './text.js';

/** Other formats are refused all the same, though not by name, if nothing here marks them. */
export function refuseForeign(text: string): void {
  refuseWebPage(text);
  if (/^(%[!P]|ISO-|solid|ply\n|OFF\n)|\d moveto|\nSECTION|(^|;) ?draw ?\(/m.test(text))
    needsWholeKit();
}
