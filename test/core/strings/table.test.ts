import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../../src/lesson/models.js';
import { TAGS } from '../../../src/tags.js';
import { registerLanguage } from '../../../src/strings/languages.js';
import * as sections from '../../../src/strings/sections.js';
import { wordsFor } from '../../../src/strings/words.js';

const { shared, curve } = sections;

const blanksOf = (text) => [...new Set(text.match(/{\d}/g))].sort();

for (const language of ['de', 'el', 'es']) {
  test(`${language} has every string, with the blanks of the English one`, () => {
    for (const [name, { en, [language]: translated }] of Object.entries(sections)) {
      assert.deepEqual(Object.keys(translated), Object.keys(en), name);
      for (const key in en) {
        assert.deepEqual(blanksOf(translated[key]), blanksOf(en[key]), `${name}.${key}`);
        assert.ok(translated[key].split('|').length <= en[key].split('|').length, `${name}.${key}`);
      }
    }
  });
}

test('every layer and preset has a name to translate', () => {
  const unnamed = TAGS.filter((tag) => tag !== 'bezier-exercise').flatMap((tag) => {
    const { layers, presets, strings } = modelOf(tag);
    const tables = Object.values({ ...strings, shared }).map(({ en }) => en);
    return [...layers, ...Object.keys(presets)]
      .filter((name) => !tables.some((table) => name in table))
      .map((name) => `${tag}: ${name}`);
  });
  assert.deepEqual(unnamed, []);
});

test('numbers and points follow the language', () => {
  const [english, german] = ['en-gb', 'de-at'].map((tag) => wordsFor(tag, { shared }));
  assert.equal(english.point([1.5, -2]), '(1.50, −2.00)');
  assert.equal(german.point([1.5, -2]), '(1,50; −2,00)');
  assert.equal(english.number(-0.0000000000001), '0.00');
  assert.equal(wordsFor('not a language', { shared }).number(0.5), '0.50');
});

test('a count picks the singular or the plural', () => {
  const { say } = wordsFor('en', { curve });
  assert.deepEqual(
    [0, 1, 2].map((count) => say('stepsAre', count)),
    ['0 steps', '1 step', '2 steps'],
  );
});

test('a page’s strings come before the shipped ones, and those before English', () => {
  registerLanguage('es-MX', { shared: { undo: 'Atrás' } });
  registerLanguage('fr', { shared: { undo: 'Annuler' } });
  const both = (tag) => ['undo', 'redo'].map(wordsFor(tag, { shared }).name);
  assert.deepEqual(both('es-mx'), ['Atrás', 'Rehacer']);
  assert.deepEqual(both('es'), ['Deshacer', 'Rehacer']);
  assert.deepEqual(both('fr-ca'), ['Annuler', 'Redo']);
});
