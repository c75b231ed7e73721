import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { scorm } from '../../../src/lesson/exports/scorm.js';
import { parseLesson } from '../../../src/lesson/parse.js';

/** The `controls` of an exercise in its package. */
async function controlsOf(attributes) {
  const lesson = parseLesson(`<bezier-exercise ${attributes}></bezier-exercise>`);
  const { bytes } = await scorm.write(lesson, { script: async () => '' });
  const [tag] = /<bezier-exercise[^>]*>/.exec(strFromU8(unzipSync(bytes)['index.html']));
  return /controls="([^"]*)"/.exec(tag)?.[1];
}

test('a question that would come back the same cannot be started again after its solution', async () => {
  for (const fixed of ['task="number" solution="11"', 'task="locate" seed="1"'])
    assert.equal(await controlsOf(fixed), 'check solution history');
});

test('a random question, a quiz with rounds to skip and the author’s own controls stay', async () => {
  assert.equal(await controlsOf('task="locate"'), undefined);
  assert.equal(await controlsOf('task="locate match" seed="1"'), undefined);
  assert.equal(
    await controlsOf('task="locate" seed="1" controls="check restart"'),
    'check restart',
  );
});
