import { html, render } from 'lit';
import { sceneLink } from '../src/components/share.js';
import { tagForm } from '../src/embed/snippets.js';
import { codeBlock } from './code.js';

/** Writes each figure's markup beneath it. It is read from the figure, so the two cannot differ. */
export function addCaptions(): void {
  for (const scene of document.querySelectorAll('figure > :only-child')) {
    const tag = scene.localName;
    const text = scene.textContent!.replace(/\s+/g, ' ').trim();
    const attributes = Object.fromEntries(
      [...scene.attributes]
        .filter(({ name }) => name !== 'id')
        .map(({ name, value }) => [name, value]),
    );
    const name = text || scene.closest('section')!.querySelector('h3')!.textContent!;
    const address = sceneLink('builder.html', tag, { ...attributes, label: name });
    const link = html`<a href=${address} aria-label="Customise: ${name}">Customise</a>`;
    const caption = document.createElement('figcaption');
    render(codeBlock(tagForm({ tag, attributes, text, base: '' }), name, link), caption);
    scene.after(caption);
  }
}
