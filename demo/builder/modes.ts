// The builder's two halves: one figure, or a lesson. The address says which one shows.
import { readFragment } from '../../src/embed/fragment.js';
import { TAGS } from '../../src/tags.js';

let mode: 'figure' | 'lesson' = 'figure';
let editor: HTMLScriptElement | undefined;

export const isLessonMode = (): boolean => mode === 'lesson';

/** It holds the Markdown and TeX readers, which a single figure should not wait for. */
function loadEditor(): HTMLScriptElement {
  const script = Object.assign(document.createElement('script'), { src: 'site/editor.js' });
  script.onerror = (): void => {
    document.getElementById('lesson-editor')!.textContent =
      'site/editor.js did not load. Reload the page.';
  };
  return document.head.appendChild(script);
}

function showMode(): void {
  const [place] = readFragment(location.hash);
  // The skip link and links within a lesson change the address too.
  if (!['', 'figure', 'lesson', ...TAGS].includes(place)) return;
  mode = place === 'lesson' ? 'lesson' : 'figure';
  for (const part of document.querySelectorAll<HTMLElement>('[data-mode]')) {
    part.hidden = part.dataset.mode !== mode;
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.modes a')) {
    link.setAttribute('aria-current', `${link.hash === `#${mode}`}`);
  }
  if (mode === 'lesson') editor ??= loadEditor();
}

export function followMode(): void {
  addEventListener('hashchange', showMode);
  showMode();
}
