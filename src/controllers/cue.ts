import type { Projection } from '../render/plane/viewport.js';
import { sceneFrom } from '../scenes/inputs.js';
import { fieldNames, pick, publicNames, same } from '../scenes/model.js';
import type { DrawnScene } from '../scenes/scene-model.js';
import type { FigureController } from './figure.js';

const CUE_SECONDS = 0.5;

/** Numbers and lists of them move by a share. Anything else is at once what it will be. */
function between(from: unknown, to: unknown, share: number): unknown {
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * share;
  return Array.isArray(from) && Array.isArray(to) && from.length === to.length
    ? to.map((entry, i) => between(from[i], entry, share))
    : to;
}

/** Takes a figure to what these attributes say, as a step that can be undone. */
export function cue<S extends DrawnScene & { locked?: number[] | null }, View extends Projection>(
  { owner: { store }, model, player }: FigureController<S, View>,
  attributes: Record<string, unknown>,
): void {
  player.animate(0, () => undefined);
  player.pause();
  const start = store.scene;
  const { scene, errors } = sceneFrom(model, attributes, start);
  if (errors.length) return store.report(errors.join(' '));
  // A preset knows nothing of what the author has set.
  const end = attributes.preset
    ? sceneFrom(model, { ...attributes, preset: undefined }, store.withOptions(scene)).scene
    : scene;
  const changed = publicNames(model).filter((name) => !same(start[name], end[name]));
  /** Counts, such as a degree, cannot be halfway. */
  const halfway = (name: keyof S, share: number): unknown => {
    try {
      return model.fields[name].read(between(start[name], end[name], share));
    } catch {
      return end[name];
    }
  };
  player.animate(attributes.preset ? 0 : CUE_SECONDS, (share) =>
    store.attempt(() => {
      if (share < 1) {
        const fields = changed.map((name) => [name, halfway(name, share)]);
        return store.adjust(Object.fromEntries(fields));
      }
      store.adjust(pick(start, changed));
      // What has been set meanwhile, such as a highlight, stays.
      const reached = { ...store.scene, ...pick(end, [...changed, ...fieldNames(model, 'trace')]) };
      // The author's cue may move what the student may not.
      const fromCode = start.readonly || !!start.locked;
      store.commit(reached, { fromCode, replaced: !!attributes.preset });
    }),
  );
}
