import { html } from 'lit';
import type { Point } from '../../../core/types.js';
import type { Words } from '../../../strings/words.js';
import { axesOf, type Handle } from '../handles.js';
import { BIN, CLOSE, PLUS } from './icons.js';
import { iconButton, numberField, type Tool } from './tools.js';

export interface PointActions {
  move: ((to: Point) => void) | false;
  add: (() => void) | false | undefined;
  remove: (() => void) | false | undefined;
  close(): void;
}

/** Typed coordinates and buttons: all that a drag, a double tap or a key can do to a point. */
export const pointEditor = <S>(
  handle: Handle<S>,
  { move, add, remove, close }: PointActions,
  words: Words,
  atTop: boolean,
): Tool =>
  html`<div class="card editor ${atTop ? 'top' : ''}" role="group" aria-label=${handle.name()}>
    <b>${handle.name()}</b>
    ${axesOf(handle).map((axis, i) =>
      numberField(words, axis, handle.at[i], move && ((value) => move(handle.at.with(i, value)))),
    )}
    ${handle.tools?.()}
    <span class="group">
      ${add ? iconButton(PLUS, words.say('add'), add) : ''}
      ${remove ? iconButton(BIN, words.say('remove'), remove) : ''}
      ${iconButton(CLOSE, words.say('close'), close)}
    </span>
  </div>`;
