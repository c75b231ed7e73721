// Writes custom-elements.json from the source's JSDoc, and the manual's tables from that.
// With --check it writes nothing, and fails if either is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { elementClasses, manifestOf } from './elements.mjs';

/** @import { ElementClass, Entry } from './elements.mjs' */

/** @type {Record<string, 'attributes' | 'events' | 'cssParts' | 'cssProperties'>} */
const LISTS = {
  attributes: 'attributes',
  events: 'events',
  parts: 'cssParts',
  variables: 'cssProperties',
};

/** @type {(kind: string, entries: Entry[]) => string} */
function table(kind, entries) {
  const cell = (text = '') => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
  const typed = kind === 'attributes';
  const rows = entries.map(({ name, type, description }) => [
    `\`${name}\``,
    ...(typed ? [cell(type?.text.replace(/'([^']*)'/g, '`$1`').replaceAll(' | ', ', '))] : []),
    cell(description),
  ]);
  const head = [kind[0].toUpperCase() + kind.slice(1, -1), ...(typed ? ['Value'] : []), 'Meaning'];
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The base classes whose attributes the manual lists once for all tags. */
const SHARED = ['SceneElement', 'PlaneElement'];

/**
 * Fills `<!-- attributes: NAME -->` for a tag or a base class, without what the shared tables have.
 * A base class's other tables have all that it inherits.
 * @type {(page: string, classes: ElementClass[]) => string}
 */
const fillTables = (page, classes) =>
  page.replace(/(<!-- (\w+): ([\w-]+) -->)[^]*?(<!-- \/\2 -->)/g, (_, open, kind, owner, close) => {
    const found = classes.find(({ name, tagName }) => owner === (tagName ?? name));
    if (!found) throw new Error(`The manual asks for a table of ${owner}, which does not exist.`);
    const isWhole = !found.tagName && kind !== 'attributes';
    const entries = found[LISTS[kind]].filter(
      ({ from }) => isWhole || from === found.name || !SHARED.includes(from),
    );
    return `${open}\n\n${table(kind, entries)}\n\n${close}`;
  });

const classes = elementClasses();

/** @type {Record<string, string>} */
const files = { 'custom-elements.json': `${JSON.stringify(manifestOf(classes), null, 2)}\n` };
for (const name of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
  const filepath = `docs/${name}`;
  const page = fillTables(readFileSync(filepath, 'utf8'), classes);
  files[filepath] = await format(page, { ...(await resolveConfig(filepath)), filepath });
}

for (const [path, text] of Object.entries(files)) {
  if (readFileSync(path, 'utf8') === text) continue;
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else {
    console.error(`${path} is out of date. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
