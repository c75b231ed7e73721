// Writes custom-elements.json from the source's JSDoc, and the manual's attribute tables from that.
// With --check it writes nothing, and fails if either is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { format, resolveConfig } from 'prettier';

const isPublic = ({ privacy, name }) => (privacy ?? 'public') === 'public' && !name.startsWith('#');

function analyse() {
  const modules = readdirSync('src/components', { recursive: true })
    .map((name) => `src/components/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('element.ts'))
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
    );
  return create({ modules }).modules.flatMap(({ declarations }) => declarations);
}

/** The analyser copies attributes, members and events down from base classes, but not these. */
function withInherited(element, declarations) {
  const base = declarations.find(({ name }) => name === element.superclass?.name);
  const inherited = base ? withInherited(base, declarations) : {};
  const both = (key) => [...(element[key] ?? []), ...(inherited[key] ?? [])];
  return { ...element, cssParts: both('cssParts'), cssProperties: both('cssProperties') };
}

/** One module for each tag, as the package exports it. The base classes are not public. */
function moduleOf({
  name,
  tagName,
  description,
  attributes,
  members,
  events,
  cssParts,
  cssProperties,
}) {
  const path = `dist/esm/${tagName}.js`;
  const own = (list = []) => list.map((entry) => ({ ...entry, inheritedFrom: undefined }));
  const declaration = { name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        kind: 'class',
        name,
        tagName,
        customElement: true,
        description,
        attributes: own(attributes),
        members: own(members.filter((member) => isPublic(member) && !member.static)),
        events: own(events?.filter((event) => event.name?.startsWith('bezier-'))),
        cssParts,
        cssProperties,
      },
    ],
    exports: [
      { kind: 'js', name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ],
  };
}

const TABLES = {
  attributes: ({ attributes }) => attributes,
  events: ({ events }) => events?.filter((event) => event.description),
  parts: ({ cssParts }) => cssParts,
  variables: ({ cssProperties }) => cssProperties,
};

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

/** Fills `<!-- attributes: NAME -->`. A tag lists its own entries; a base class, all that it has. */
function fillTables(page, declarations) {
  return page.replace(
    /(<!-- (\w+): ([\w-]+) -->)[^]*?(<!-- \/\2 -->)/g,
    (_, open, kind, owner, close) => {
      const found = declarations.find(({ name, tagName }) => owner === (tagName ?? name));
      if (!found) throw new Error(`The manual asks for a table of ${owner}, which does not exist.`);
      const shared = TABLES[kind](declarations.find(({ name }) => name === 'SceneElement'));
      const isShared = (entry) =>
        shared.some(({ description }) => description === entry.description);
      const entries = TABLES[kind](found).filter((entry) => !found.tagName || !isShared(entry));
      return `${open}\n\n${table(kind, entries)}\n\n${close}`;
    },
  );
}

const analysed = analyse();
const declarations = analysed.map((declaration) => withInherited(declaration, analysed));
const manifest = {
  schemaVersion: '1.0.0',
  modules: declarations.filter(({ tagName }) => tagName).map(moduleOf),
};

const files = { 'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n` };
for (const name of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
  const filepath = `docs/${name}`;
  const page = fillTables(readFileSync(filepath, 'utf8'), declarations);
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
