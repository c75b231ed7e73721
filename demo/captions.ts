import { html, render } from 'lit';
import { sceneLink } from '../src/components/shared/share.js';
import { tagForm } from '../src/embed/snippets.js';
import { codeBlock } from './code.js';

/** Writes each figure's markup beneath it. It is read from the figure, so the two cannot differ. */
export function addCaptions(): void {
  for (const scene of document.querySelectorAll('figure > :only-child')) {
    const tag = scene.localName;
    const text = scene.textContent!.replace(/\s+/g, ' ').trim();
    const attributes = Object.fromEntries(
      [...scene.attributes].map(({ name, value }) => [name, value]),
    );
    const address = sceneLink('builder.html', tag, { ...attributes, label: text });
    const link = html`<a href=${address} aria-label="Customise: ${text}">Customise</a>`;
    const caption = document.createElement('figcaption');
    render(codeBlock(tagForm({ tag, attributes, text, base: '' }), text, link), caption);
    scene.after(caption);
  }
}
