import { html } from 'lit';
import type { PointActions } from '../../controllers/handles.js';
import { present } from '../../scenes/feature.js';
import { axesOf, type Handle } from '../../scenes/handles.js';
import type { Tool } from '../../scenes/tools.js';
import type { Words } from '../../strings/words.js';
import { iconButton, type Markup } from './buttons.js';
import { toolsMarkup } from './tools.js';

/** Typed coordinates and buttons: all that a drag, a double tap or a key can do to a point. */
export function pointEditor<S>(
  handle: Handle<S>,
  { move, add, remove, close }: PointActions,
  words: Words,
  atTop: boolean,
): Markup {
  const fields = axesOf(handle).map((label, i): Tool => ({
    kind: 'number',
    label,
    value: handle.at[i],
    set: move && ((value) => move(handle.at.with(i, value))),
  }));
  return html`<div
    class="card editor ${atTop ? 'top' : ''}"
    role="group"
    aria-label=${handle.name()}
  >
    <b>${handle.name()}</b>
    ${toolsMarkup([...fields, ...present(handle.tools?.())], words)}
    <span class="group">
      ${add ? iconButton('plus', words.say('add'), add) : ''}
      ${remove ? iconButton('bin', words.say('remove'), remove) : ''}
      ${iconButton('close', words.say('close'), close)}
    </span>
  </div>`;
}
