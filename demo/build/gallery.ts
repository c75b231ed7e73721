// The gallery's page: a tab for each tag, with its live figure and a picture of every preset.
import { sceneLink } from '../../src/components/share.js';
import { thumbnail } from '../../src/lesson/picture.js';
import type { Target } from '../../src/lesson/target.js';
import { escapeMarkup } from '../../src/render/plane/svg.js';
import { SCENES } from '../../src/scenes/all.js';
import { choicesOf, modelOf } from '../builder/models.js';
import { KINDS } from '../kinds.js';

interface Example {
  name: string;
  attributes: Record<string, string>;
}

const examplesOf = (tag: string): Example[] =>
  SCENES.some(({ model }) => model.tag === tag)
    ? choicesOf(tag, Object.keys(modelOf(tag).presets)).map(([preset, name]) => ({
        name,
        attributes: { preset },
      }))
    : [];

function tile(tag: string, { name, attributes }: Example, target: Target): string {
  const picture = `<img loading="lazy" alt="" src="${thumbnail(tag, attributes, target)}">`;
  const address = escapeMarkup(sceneLink('', tag, attributes));
  return `<li><a href="${address}">${picture}<b>${escapeMarkup(name)}</b><code>${Object.values(attributes)[0]}</code></a></li>`;
}

/** The parts that fill scenes/page.html. */
export function gallery(target: Target): Record<string, string> {
  const tabs = KINDS.map(
    ({ tag, name }, index) =>
      `<button type="button" role="tab" id="${tag}-tab" aria-controls="${tag}-panel" aria-selected="${!index}" tabindex="${index ? -1 : 0}">${name}</button>`,
  );
  const panels = KINDS.map(
    ({ tag, shows, heading, tips }, index) =>
      `<section role="tabpanel" id="${tag}-panel" aria-labelledby="${tag}-tab" data-tag="${tag}"${index ? ' hidden' : ''}>
<div class="stage"><figure><${tag}>${shows}</${tag}></figure>
<div class="tips"><h2>${heading}</h2><ul>${tips.map((tip) => `<li>${tip}</li>`).join('')}</ul></div></div>
<ul class="gallery" aria-label="Examples">${examplesOf(tag)
        .map((example) => tile(tag, example, target))
        .join('')}</ul>
</section>`,
  );
  return { tabs: tabs.join(''), panels: panels.join('\n') };
}
