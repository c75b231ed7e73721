import { fail, quote } from '../core/error.js';
import { arrow, curve, dot, label, line, type Mark } from '../render/plane/marks.js';
import { TAGS } from '../tags.js';

export const LAYER_EVENT = 'bezier-layer';

/** A layer that a page adds. `marks` is given the scene's fields, such as `points` and `t`. */
export interface Layer<Figure = Record<string, unknown>> {
  /** Its word in `show` and `controls`. */
  name: string;
  label?: string;
  /** It depends on the parameter, so the slider and the play button are offered with it. */
  usesT?: boolean;
  marks(figure: Figure): Mark[];
}

/** What a layer draws with. */
export const marks = { line, curve, arrow, dot, label };

/** Kept on the global object, so that every copy of the script on a page shares it. */
function registry(): Map<string, Layer[]> {
  const holder = globalThis as Record<symbol, Map<string, Layer[]> | undefined>;
  return (holder[Symbol.for(LAYER_EVENT)] ??= new Map());
}

/** A layer need not guard against a blank scene. */
const applies = ({ points }: { points?: unknown[] }): boolean => points?.length !== 0;

const NONE: Layer[] = [];

export const registeredLayers = (tag: string): Layer[] => registry().get(tag) ?? NONE;

/** Adds a layer to every figure of one tag, those on the page and those to come. */
export function registerLayer<Figure>(tag: string, layer: Layer<Figure>): void {
  if (!(TAGS as readonly string[]).includes(tag))
    fail(`${quote(tag)} is not one of: ${TAGS.join(', ')}.`);
  if (!/^[a-z][a-z\d-]*$/.test(layer?.name ?? '') || typeof layer.marks !== 'function')
    fail('A layer needs a name in small letters, and a function called marks.');
  const others = registeredLayers(tag).filter(({ name }) => name !== layer.name);
  const added = { ...(layer as Layer), applies };
  registry().set(tag, [...others, added]);
  globalThis.dispatchEvent?.(new Event(LAYER_EVENT));
}
