// The gallery's page: a tab for each tag, with its live figure and a picture of every preset.
import { sceneLink } from '../../src/components/share.js';
import { TASKS } from '../../src/core/exercise/tasks/table.js';
import { modelOf } from '../../src/lesson/models.js';
import { thumbnail } from '../../src/lesson/picture.js';
import type { Target } from '../../src/lesson/target.js';
import { escapeMarkup } from '../../src/render/plane/svg.js';
import { EXERCISE_TAG } from '../../src/lesson/lesson.js';
import { choicesOf } from '../builder/models.js';
import { KINDS } from '../kinds.js';

interface Example {
  name: string;
  attributes: Record<string, string>;
}

/** These tasks have no question until an author writes one. */
const OWN_EXAMPLES: Record<string, Example['attributes']> = {
  place: {
    prompt: 'Place Q on the highest point of the curve.',
    points: '0,0 2,4 6,0',
    solution: '2.5,2',
  },
  number: { prompt: 'What is the length of the first leg?', points: '0,0 3,4 8,0', solution: '5' },
  choice: {
    prompt: 'How many inflections has this curve?',
    points: '0,0 1,4 4,-1 6,3',
    choices: 'None|One|Two',
    solution: 'One',
  },
};

function examplesOf(tag: string): Example[] {
  if (tag !== EXERCISE_TAG) {
    const presets = choicesOf(tag, Object.keys(modelOf(tag).presets));
    return presets.map(([preset, name]) => ({ name, attributes: { preset } }));
  }
  const tasks = choicesOf(tag, Object.keys(TASKS));
  return tasks.map(([task, name]) => ({ name, attributes: { task, ...OWN_EXAMPLES[task] } }));
}

function tile(tag: string, { name, attributes }: Example, target: Target): string {
  const picture = `<img loading="lazy" alt="" src="${thumbnail(tag, tag === EXERCISE_TAG ? { ...attributes, seed: 'gallery' } : attributes, target)}">`;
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
