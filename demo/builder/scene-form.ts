import { html, type TemplateResult } from 'lit';
import type { Scene } from '../../src/scenes/model.js';
import type { Attributes } from '../../src/embed/fragment.js';
import { attributeField, attributeTicks, commonFields } from './common-form.js';
import type { LiveFigure } from './live-figure.js';
import { modelOf } from '../../src/lesson/models.js';
import { choicesOf } from './models.js';
import { planeForm } from './plane-form.js';
import { group, menu, tick, type Choice } from './widgets.js';

type LiveScene = HTMLElement & Scene & { offeredControls: string[]; autoplay?: boolean };

/** Controls whose own words make sense only inside a figure. */
const CONTROL_NAMES: Record<string, string> = {
  t: 't slider',
  u: 'u slider',
  v: 'v slider',
  alpha: 'α slider',
  kinds: 'Legend',
  shares: 'Sample sliders',
  axis: 'Drag axis',
  join: 'Continuity rule',
  up: 'Up axis',
  'fit-view': 'Reset view',
  add: 'Add patch',
  remove: 'Remove patch',
  history: 'Undo and redo',
  layers: 'All layers in ⋯',
  presets: 'Examples in ⋯',
  menu: 'Files and links in ⋯',
};

export function sceneForm(
  figure: LiveFigure,
  restart: (attributes: Attributes) => void,
): TemplateResult {
  const { tag } = figure;
  const model = modelOf(tag);
  const scene = figure.element as unknown as LiveScene;
  const layers = choicesOf(tag, model.layers);
  const tools = choicesOf(tag, model.fields.controls.names!)
    .filter(([name]) => !model.layers.includes(name))
    .map(([name, label]): Choice => [name, CONTROL_NAMES[name] ?? label]);
  const offered = scene.offeredControls.filter(Boolean);
  const flag = (name: string, label: string, on: boolean): TemplateResult =>
    tick(name, label, on, (next) => figure.set(name, next ? '' : 'false'));
  const startFrom = (preset: string): void => {
    const kept = Object.entries(figure.attributes).filter(([name]) =>
      /^(label|theme|lang)$/.test(name),
    );
    restart({ ...(preset && { preset }), ...Object.fromEntries(kept) });
  };
  const examples: Choice[] = [
    ['', 'The standard example'],
    ...choicesOf(tag, Object.keys(model.presets)),
  ];

  return html`${menu('preset', 'Start from', examples, figure.get('preset'), startFrom)}
    ${group('Layers that are on', attributeTicks(figure, 'show', layers, scene.show))}
    ${'marks' in model.fields ? planeForm(figure) : ''}
    <details>
      <summary>Controls for students</summary>
      ${group('Tools', attributeTicks(figure, 'controls', tools, offered))}
      ${group('Layers that they can switch', attributeTicks(figure, 'controls', layers, offered))}
    </details>
    <details>
      <summary>Rules and appearance</summary>
      ${group('Rules', [
        flag('readonly', 'No editing', scene.readonly),
        flag('fixed-count', 'Move points only', scene.fixedCount),
        'autoplay' in model.fields ? flag('autoplay', 'Play at once', !!scene.autoplay) : '',
        tick('numbers', 'Exact fractions', scene.numbers === 'exact', (on) =>
          figure.set('numbers', on ? 'exact' : 'decimal'),
        ),
      ])}
      ${attributeField(figure, 'sync', 'Move in step with figures that have this word', 'None')}
      ${commonFields(figure)}
    </details>`;
}
