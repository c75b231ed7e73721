// Markup shown as coloured text, and the button that copies it.
import { html, type TemplateResult } from 'lit';

const NOTICE_MS = 2500;

/** Splitting on this leaves plain text, a tag, an attribute's name and its value, in turn. */
const TOKENS = /(<\/?[\w-]+)|([\w-]+)(="[^"]*")/;
const TOKEN_CLASSES = ['', 'tag', 'name', 'value'];

const coloured = (markup: string): unknown[] =>
  markup
    .split(TOKENS)
    .map((text, i) => text && html`<span class=${TOKEN_CLASSES[i % 4]}>${text}</span>`);

async function copy(button: HTMLElement): Promise<void> {
  const block = button.closest('.code')!;
  const code = block.querySelector('code')!;
  const status = block.querySelector('[role=status]')!;
  try {
    await navigator.clipboard.writeText(code.textContent!);
    status.textContent = 'Copied';
    setTimeout(() => (status.textContent = ''), NOTICE_MS);
  } catch {
    // Plain HTTP has no clipboard.
    getSelection()!.selectAllChildren(code);
    status.textContent = 'Selected: press Ctrl+C or ⌘C';
  }
}

/** `name` says what the markup is of. `more` goes beside the button. */
export const codeBlock = (markup: string, name: string, more?: TemplateResult): TemplateResult =>
  html`<div class="code">
    <pre
      tabindex="0"
      role="group"
      aria-label="Markup: ${name}"
    ><code>${coloured(markup)}</code></pre>
    <div class="actions">
      <span role="status"></span>
      ${more}
      <button
        type="button"
        aria-label="Copy markup: ${name}"
        @click=${({ target }: Event) => copy(target as HTMLElement)}
      >
        Copy
      </button>
    </div>
  </div>`;
