import assert from 'node:assert/strict';
import { sceneFrom } from '../../src/scenes/inputs.js';
import { gather, layOut, planOf, readoutOf } from '../../src/scenes/layout.js';
import { withGiven } from '../../src/scenes/model.js';
import { offerOf } from '../../src/scenes/offer.js';
import { planeStaging } from '../../src/scenes/plane/staging.js';
import { wordsOfScene } from '../../src/scenes/scene-model.js';

/** Ways to look at a plane model's scenes with no browser. */
export function lookingAt(model) {
  function sceneOf(attributes) {
    const { scene, errors } = sceneFrom(model, attributes);
    assert.deepEqual(errors, []);
    return scene;
  }

  /** A scene laid out as the element would. Its tools change `scene`. */
  function look(scene, moment = {}) {
    const act = {
      change: (fields) => (seen.scene = withGiven(model, seen.scene, fields)),
      edit: (edit) => (seen.scene = { ...seen.scene, ...edit(seen.scene) }),
      pause() {},
      say() {},
      refit() {},
    };
    const plan = planOf(model, scene, { words: wordsOfScene(model, scene, 'en'), ...moment });
    const layout = layOut(plan, [700, 500], (rect) => planeStaging.project(plan, rect), act);
    const all = (part) => gather(layout, (feature, figure) => feature[part]?.(figure));
    const offer = () => offerOf(model, layout, act);
    const seen = {
      scene,
      layout,
      offer,
      marks: () => all('marks'),
      labels: () => all('marks').filter(({ kind }) => kind === 'label'),
      workings: () => all('workings'),
      readout: () => readoutOf(layout).join(' · '),
      handle: (name) => layout.handles.find((handle) => handle.name() === name),
      moved: (name, to) => ({ ...scene, ...seen.handle(name).move(to) }),
      tool(name) {
        const { row, chips, menu } = offer();
        return [...row, ...chips, ...menu].find((tool) => (tool.name ?? tool.label) === name);
      },
    };
    return seen;
  }

  const lookAt = (attributes, moment) => look(sceneOf(attributes), moment);

  return { sceneOf, look, lookAt };
}
