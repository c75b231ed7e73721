import assert from 'node:assert/strict';
import { sceneFrom } from '../../../../src/scenes/inputs.js';
import { descriptionOf, gather, layOut, planOf, readoutOf } from '../../../../src/scenes/layout.js';
import { withGiven } from '../../../../src/scenes/model.js';
import { offerOf } from '../../../../src/scenes/offer.js';
import { wordsOfScene } from '../../../../src/scenes/scene-model.js';
import { spaceStaging } from '../../../../src/scenes/space/staging.js';
import { surfaceModel as model } from '../../../../src/scenes/surface/model.js';
import { shapeOf } from '../../../../src/scenes/surface/shape.js';

export { model };

export function sceneOf(attributes, base?) {
  const { scene, errors } = sceneFrom(model, attributes, base);
  assert.deepEqual(errors, []);
  return scene;
}

/** A scene laid out as the element would. Its tools change `scene`. */
export function look(scene, moment = {}) {
  const act = {
    change: (fields) => (seen.scene = withGiven(model, seen.scene, fields)),
    edit: (edit) => (seen.scene = { ...seen.scene, ...edit(seen.scene) }),
    pause() {},
    say() {},
  };
  const plan = planOf(model, scene, { words: wordsOfScene(model, scene, 'en'), ...moment });
  const layout = layOut(plan, [700, 400], (rect) => spaceStaging.project(plan, rect), act);
  const offer = offerOf(model, layout, act);
  const seen = {
    scene,
    layout,
    offer,
    all: (part) => gather(layout, (feature, figure) => feature[part]?.(figure)),
    text: () => `${readoutOf(layout).join(' · ')} ${descriptionOf(layout)}`,
    labelled: (text) => seen.all('marks').find((mark) => mark.text === text)?.at,
    handle: (name) => layout.handles.find((handle) => handle.name().startsWith(name)),
    tool: (name) =>
      [...offer.row, ...offer.chips, ...offer.menu].find(
        (tool) => (tool.name ?? tool.label) === name,
      ),
  };
  return seen;
}

export const lookAt = (attributes, moment?) => look(sceneOf(attributes), moment);

/** Points all over a scene's surface. */
export function samplesOf(scene) {
  const { pointAt, parametersAt } = shapeOf(scene);
  const shares = [0, 0.13, 0.5, 0.77, 1];
  return shares.flatMap((s) => shares.map((t) => pointAt(...parametersAt(s, t))));
}
