import type { Point } from '../../core/types.js';
import type { SplineScene } from './scene.js';

type Measure<T, Key> = (scene: SplineScene, key: Key) => T;

const SHAPE = ['closed', 'pieces', 'tangents', 'alpha', 'degree', 'knots', 'weights'] as const;

/** Hovering and playing redraw a shape that has not changed, so the last results are kept. */
export function remembered<T, Key = void>(measure: Measure<T, Key>): Measure<T, Key> {
  const results = new WeakMap<Point[], Map<Key, [SplineScene, T]>>();
  return (scene, key) => {
    const known = results.get(scene.points) ?? new Map<Key, [SplineScene, T]>();
    results.set(scene.points, known);
    if (SHAPE.some((field) => known.get(key)?.[0][field] !== scene[field]))
      known.set(key, [scene, measure(scene, key)]);
    return known.get(key)![1];
  };
}
