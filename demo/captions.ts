import { html, render } from 'lit';
import { sceneLink } from '../src/components/share.js';
import { tagForm } from '../src/embed/snippets.js';
import { codeBlock } from './code.js';

/** Writes a figure's markup beneath it. It is read from the figure, so the two cannot differ. */
export function writeCaption(figure: Element): void {
  const scene = figure.firstElementChild!;
  const tag = scene.localName;
  const attributes = Object.fromEntries(
    [...scene.attributes]
      .filter(({ name }) => name !== 'id')
      .map(({ name, value }) => [name, value]),
  );
  // An exercise's picture holds its question, which is no name for it.
  const heading = figure.closest('.exercise')?.querySelector('h3');
  const text = (heading ?? scene).textContent!.replace(/\s+/g, ' ').trim();
  const address = sceneLink('builder.html', tag, { ...attributes, label: text });
  const link = html`<a href=${address} aria-label="Customise: ${text}">Customise</a>`;
  const caption =
    figure.querySelector('figcaption') ?? figure.appendChild(document.createElement('figcaption'));
  render(codeBlock(tagForm({ tag, attributes, text, base: '' }), text, link), caption);
}
