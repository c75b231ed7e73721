// Translations are a seventh of a script. Without their keys, and with Greek as single bytes, they compress far better.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';

const TRANSLATION = /[\\/]src[\\/]strings[\\/](de|el|es)\.ts$/;
const HELPERS = '\0translations';

/** Exchanges the Greek letters from Ε to ώ with the ASCII from A to z, and so undoes itself. */
const swapGreek = (text) =>
  text.replace(/[A-z\u0395-\u03ce]/g, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (letter > 'z' ? -0x354 : 0x354)),
  );

const unpack = (english, text) => {
  const values = text.split('~');
  return Object.fromEntries(Object.keys(english).map((key, i) => [key, values[i]]));
};

function sectionsOf(path) {
  const { code } = transformSync(readFileSync(path, 'utf8'), { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

export const packTranslations = () => ({
  name: 'pack-translations',
  resolveId: (source) => (source === HELPERS ? source : null),
  async load(id) {
    if (id === HELPERS) return `export const swapGreek = ${swapGreek}, unpack = ${unpack};`;
    const language = TRANSLATION.exec(id)?.[1];
    if (!language) return null;
    const english = await sectionsOf(id.replace(/\w+\.ts$/, 'en.ts'));
    const sections = Object.entries(await sectionsOf(id)).map(([name, section]) => {
      const values = Object.keys(english[name]).map((key) => section[key]);
      if (values.some((value) => value?.includes('~'))) this.error(`${id}: "~" is the separator.`);
      const text =
        language === 'el'
          ? `/* @__PURE__ */ swapGreek(${JSON.stringify(swapGreek(values.join('~')))})`
          : JSON.stringify(values.join('~'));
      return `export const ${name} = /* @__PURE__ */ unpack(english.${name}, ${text});`;
    });
    return `import * as english from './en.js';
      import { swapGreek, unpack } from ${JSON.stringify(HELPERS)};
      ${sections.join('\n')}`;
  },
});
