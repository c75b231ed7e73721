import { html } from 'lit';
import { MAX_PATCH_DEGREE } from '../../core/limits.js';
import type { Words } from '../../strings/words.js';
import { slider, stepper, type Tool } from '../shared/chrome/tools.js';
import { showsPlace } from './annotations.js';
import { PARAMETERS, type Parameter } from './edits.js';
import type { SurfaceScene } from './model.js';

export function defaultControls(scene: SurfaceScene): string[] {
  const moves = showsPlace(scene);
  const own = scene.degree.includes(0)
    ? [moves ? PARAMETERS[scene.degree[0] ? 0 : 1] : 'axis', 'net', 'construction', 'hull']
    : ['density', moves ? '' : 'axis', 'net', 'construction', 'wireframe'];
  const everywhere = ['degree', 'layers', 'presets', 'up', 'fit-view', 'history', 'menu'];
  return [moves ? 'play' : '', ...own, ...everywhere];
}

export const parameterSlider = (
  name: Parameter,
  value: number,
  words: Words,
  set: (value: number, done: boolean) => void,
): Tool =>
  slider({
    name,
    text: `${name} = ${words.number(value, 2)}`,
    value,
    min: 0,
    max: 1,
    step: 0.01,
    set,
  });

/** `spare` ones give way in a narrow toolbar, except the one of a curve; the menu has them too. */
export function degreeSteppers(
  degrees: number[],
  { say }: Words,
  change: ((by: number, direction: Parameter) => void) | false,
  spare?: boolean,
): Tool {
  const steppers = PARAMETERS.map((name, i) => {
    const degree = degrees[i];
    const by = (step: number, possible: boolean): (() => void) | false =>
      possible && change && ((): void => change(step, name));
    const buttons = stepper(
      i ? '' : say('degree'),
      `${name} ${degree}`,
      [say('reduce', name), by(-1, degree > 0 && degrees[0] + degrees[1] > 1)],
      [say('elevate', name), by(1, degree < MAX_PATCH_DEGREE)],
    );
    return html`<span class=${spare && degrees[1 - i] ? 'wide-only' : ''}>${buttons}</span>`;
  });
  return html`<span class="group ${spare && !degrees.includes(0) ? 'wide-only' : ''}"
    >${steppers}</span
  >`;
}
