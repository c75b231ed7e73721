import { marks, registerLayer } from '../../scenes/registry.js';
import { registerLanguage } from '../../strings/languages.js';

/** Adds to the global `BezierElements`, which other scripts of the kit may have begun. */
export function expose(elements: object, core: object): void {
  const page = globalThis as { BezierElements?: { core?: object } };
  const earlier = page.BezierElements;
  // The first copy's classes are the registered ones, so they stay.
  const all = {
    registerLanguage,
    registerLayer,
    marks,
    ...elements,
    ...earlier,
    core: { ...core, ...earlier?.core },
  };
  page.BezierElements = all;
}
