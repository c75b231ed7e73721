// What the JSDoc in src/components says of each element.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

/**
 * An attribute, member, event, part or variable. `from` is the class that declares it.
 * @typedef {{ name: string, from: string, description?: string, type?: { text: string }, kind?: string, privacy?: string, static?: boolean }} Entry
 */
/** @typedef {Record<(typeof LISTS)[number], Entry[]>} Lists */
/** @typedef {Lists & { name: string, tagName?: string, description?: string, superclass?: { name: string } }} ElementClass */

const LISTS = /** @type {const} */ ([
  'attributes',
  'members',
  'events',
  'cssParts',
  'cssProperties',
]);

const FOLDER = new URL('../src/components/', import.meta.url);

/**
 * Each file is analysed alone, since the analyser passes only some lists down from a base class.
 * @type {(file: string) => ElementClass[]}
 */
function classesIn(file) {
  const text = readFileSync(new URL(file, FOLDER), 'utf8');
  const { modules } = create({
    modules: [ts.createSourceFile(file, text, ts.ScriptTarget.ES2022, true)],
  });
  const declarations = modules[0].declarations.filter(({ kind }) => kind === 'class');
  return /** @type {ElementClass[]} */ (/** @type {unknown} */ (declarations));
}

/** @type {(element: ElementClass, classes: ElementClass[]) => ElementClass} */
function withInherited(element, classes) {
  const base = classes.find(({ name }) => name === element.superclass?.name);
  const inherited = base && withInherited(base, classes);
  const whole = { ...element };
  for (const list of LISTS) {
    const own = (element[list] ?? []).map((entry) => ({ ...entry, from: element.name }));
    const kept = inherited?.[list].filter(({ name }) => own.every((entry) => entry.name !== name));
    whole[list] = [...own, ...(kept ?? [])];
  }
  // The analyser also takes each `new CustomEvent(type)` for an event.
  whole.events = whole.events.filter(({ description }) => description);
  return whole;
}

/** Every class in src/components, with all that it inherits. */
export function elementClasses() {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.ts'));
  const classes = files.sort().flatMap(classesIn);
  return classes.map((element) => withInherited(element, classes));
}

/** @type {(member: Entry) => boolean} */
const isPublic = (member) =>
  (member.privacy ?? 'public') === 'public' && !member.static && !member.name.startsWith('#');

/** @param {ElementClass} element */
function moduleOf({ name, tagName, description, ...lists }) {
  const path = `dist/esm/${tagName}.js`;
  /** @param {Entry[]} entries */
  const published = (entries) => entries.map((entry) => ({ ...entry, from: undefined }));
  const members = published(lists.members.filter(isPublic));
  const attributes = published(lists.attributes).map((attribute) => {
    const field = attribute.name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return { ...attribute, fieldName: members.find((member) => member.name === field)?.name };
  });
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
        attributes,
        members,
        events: published(lists.events).map((event) => ({
          ...event,
          type: { text: 'CustomEvent' },
        })),
        cssParts: published(lists.cssParts),
        cssProperties: published(lists.cssProperties),
      },
    ],
    exports: [
      { kind: 'js', name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ],
  };
}

/**
 * An exercise also takes the attributes of the scenes, for its `figure`.
 * @type {(element: ElementClass, all: ElementClass[]) => ElementClass}
 */
function withHandedOn(element, all) {
  if (element.tagName !== 'bezier-exercise') return element;
  const attributes = [...element.attributes];
  for (const { name, from } of all.flatMap((scene) => scene.attributes)) {
    if (attributes.some((attribute) => attribute.name === name)) continue;
    attributes.push({ name, from, description: 'Handed on to the scene that `figure` names.' });
  }
  return { ...element, attributes };
}

/**
 * One module for each tag, as the package exports it. The base classes are not public.
 * @param {ElementClass[]} classes
 */
export const manifestOf = (classes) => ({
  schemaVersion: '1.0.0',
  modules: classes
    .filter(({ tagName }) => tagName)
    .map((element, _, all) => moduleOf(withHandedOn(element, all))),
});
