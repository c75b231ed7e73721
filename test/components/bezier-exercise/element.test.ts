import { expect, fixture } from '@open-wc/testing';
import { registerLanguage } from '../../../src/strings/languages.js';
import {
  drag,
  handles,
  part,
  pixelAt,
  press,
  record,
  settled,
  until,
} from '../../support/browser.js';
import { buttons, exercise, makeQuestion, push, sceneOf, textOf } from './support.js';

const LOCATE = 'task="locate" points="0,0 0,4 8,4 8,0" t="0.5"';

describe('a quiz', () => {
  it('takes its tasks in turn, keeps each round’s best check, and ends in a summary', async () => {
    const element = await exercise('task="locate elevate" rounds="3" seed="s"');
    element.answer = makeQuestion('locate', 's').solution;
    await push(element, 'Check');
    expect([element.score, element.finished]).to.eql([1 / 3, false]);
    await push(element, 'Next');

    const { start, solution } = makeQuestion('elevate', 's/1');
    const share = 1 - (start.length - 1) / start.length;
    element.answer = start.with(0, solution[0]);
    expect(element.check().score).to.equal(share);
    element.answer = start;
    expect(element.check().score).to.equal(0);
    await settled(element);
    await push(element, 'Next');

    expect(element.shadowRoot.textContent).to.include('3 of 3');
    await push(element, 'Skip');
    const total = (1 + share) / 3;
    expect(textOf(element, 'prompt')).to.equal(`Your score: ${Math.round(100 * total)}%`);
    const rows = [...part(element, 'summary').querySelectorAll('b')].map((b) => b.textContent);
    expect(rows).to.eql(['100%', `${Math.round(100 * share)}%`, '0%']);
    expect([element.check().score, element.finished]).to.eql([total, true]);

    await press('Enter');
    expect([element.score, element.finished]).to.eql([0, false]);
    expect(element.answer).to.eql(makeQuestion('locate', 's').start);
  });

  it('counts tries, but not a check with nothing chosen', async () => {
    const element = await exercise('task="identify" points="0,0 1,2 3,0" tries="2" seed="1"');
    expect(element.check().feedback).to.equal('Choose an answer first. 2 tries left.');
    for (const left of ['1 try left', '0 tries left']) {
      element.answer = '3';
      expect(element.check().feedback).to.include(left);
    }
    element.answer = '2';
    expect(element.error).to.include('no more answers');
    await settled(element);
    expect([element.score, element.finished, buttons(element)]).to.eql([0, true, ['Solution']]);
  });

  it('with no seed differs from element to element, and from one question to the next', async () => {
    const [first, second] = [await exercise(), await exercise()];
    const seeds = [first, second].map(({ state }) => state.progress.seed);
    second.remove();
    await push(first, 'Check');
    await push(first, 'New question');
    expect(new Set([...seeds, first.state.progress.seed]).size).to.equal(3);
  });
});

describe('<bezier-exercise> in a page', () => {
  it('fires bezier-score with what check() returns, and events with its own state', async () => {
    const element = await exercise(LOCATE);
    const [scores, inputs, changes] = ['score', 'input', 'change'].map((type) =>
      record(element.parentElement, `bezier-${type}`),
    );
    await drag(handles(sceneOf(element))[0], element.toClient([2, 1]));
    expect(changes.map(({ detail }) => detail.state)).to.eql([element.state]);
    expect(new Set(inputs.map(({ detail }) => detail.state.type))).to.eql(
      new Set([element.localName]),
    );
    const result = element.check();
    expect(result).to.have.keys('score', 'feedback');
    expect(scores.map(({ detail }) => detail)).to.eql([result]);
    expect(changes).to.have.length(1);
  });

  it('submits its state with a form, and is reset with it', async () => {
    const form = await fixture(
      `<form><bezier-exercise name="q" ${LOCATE}></bezier-exercise></form>`,
    );
    const element = await settled(form.firstElementChild);
    const scores = () => JSON.parse(new FormData(form).get('q')).progress.scores;
    expect(scores()).to.eql([0]);
    element.answer = [[4, 3]];
    await push(element, 'Check');
    expect(scores()).to.eql([1]);
    form.reset();
    expect(scores()).to.eql([0]);
  });

  it('resumes from storage-key, with the questions that it drew', async () => {
    const markup = 'task="elevate locate" storage-key="exercise-test"';
    const first = await exercise(markup);
    await push(first, 'Skip');
    await press('ArrowUp');
    await push(first, 'Check');
    const second = await exercise(markup);
    localStorage.removeItem('exercise-test');
    expect(second.state).to.eql(first.state);
    expect(textOf(second, 'feedback')).to.equal(textOf(first, 'feedback')).and.not.equal('');
  });

  it('opens a state that version 1 saved', async () => {
    const saved = await (await fetch('/test/fixtures/state-v1/bezier-exercise.json')).json();
    const element = await exercise();
    element.state = saved;
    await settled(element);
    expect([element.error, element.score]).to.eql([null, 1 / 3]);
    expect(element.state).to.deep.include(saved);
    expect(textOf(element, 'feedback')).to.equal('Q₁ belongs on the leg from P₀ to P₁.');
  });

  it('refuses a state that does not fit, and keeps the work', async () => {
    const element = await exercise(LOCATE);
    element.answer = [[1, 1]];
    const { state } = element;
    const damaged = [
      { answer: '3' },
      { answer: [[1, 1, 1]] },
      { scores: [] },
      { scores: [2] },
      { phase: 'won' },
    ];
    for (const change of damaged) {
      element.state = { ...state, progress: { ...state.progress, ...change } };
      expect(element.error).to.be.a('string');
      expect(element.state).to.eql(state);
    }
  });

  it('keeps the work through a change of look, and drops it for another question', async () => {
    const element = await exercise(LOCATE);
    element.answer = [[1, 1]];
    Object.assign(element, { theme: 'dark', prompt: '<b>Halfway</b>', t: 0.5 });
    await settled(element);
    expect([element.answer, textOf(element, 'prompt')]).to.eql([[[1, 1]], '<b>Halfway</b>']);
    expect(Math.max(...pixelAt(sceneOf(element), element.toClient([2.3, 2.3])))).to.be.below(60);
    element.t = 0.25;
    expect(element.answer).to.not.eql([[1, 1]]);
  });

  it('takes the author’s scene as a path, as patches and from src', async () => {
    const path = await exercise('task="continuity" points="M0,0 Q1,2 4,2 C5,4 7,3 8,0"');
    expect([path.error, path.answer.length]).to.eql([null, 2]);
    const net = (xs, slope) => [0, 1].map((y) => xs.map((x) => [x, y, slope * x]));
    const patches = JSON.stringify([net([-1, 0], 1), net([0, 1, 2], -1)]);
    const address = URL.createObjectURL(new Blob([patches]));
    for (const source of [`patches="${patches}"`, `points="${patches}"`, `src="${address}"`]) {
      const element = await exercise(`task="seam" ${source}`);
      await until(() => element.patches || element.error);
      element.answer = element.answer.map(([, y]) => [0.5, y, 0.5]);
      expect([element.error, element.check().score]).to.eql([null, 1]);
      element.remove();
    }
  });

  it('names the cause of bad input', async () => {
    const causes = {
      'task="sketch"': 'The choices are: identify, match, locate, elevate, continuity, seam',
      'task=""': 'There is no task',
      'rounds="0"': 'from 1 to 100',
      'tolerance="0"': 'more than 0',
      'tolerance="50"': 'starts solved',
      'task="locate" target="g1"': 'is for the task "continuity"',
      'task="continuity" target="c3"': 'g1, c1, c2',
      'task="continuity" points="0,0 1,1 2,0"': 'two curved pieces',
      'task="seam" points="0,0 1,1 2,0"': 'needs patches',
      'points="0,0 1,x"': 'points:',
    };
    for (const [attributes, cause] of Object.entries(causes)) {
      const element = await exercise(attributes);
      expect(element.error, attributes).to.include(cause);
      expect(textOf(element, 'error')).to.include(cause);
      element.remove();
    }
  });

  it('readonly stops the pointer, the keys and the buttons', async () => {
    const element = await exercise(`${LOCATE} readonly`);
    const { state } = element;
    await drag(handles(sceneOf(element))[0], element.toClient([4, 3]));
    await press('ArrowUp');
    await push(element, 'Check');
    expect(element.state).to.eql(state);
  });

  it('speaks the page’s language', async () => {
    registerLanguage('fr', { exercise: { askLocate: 'Placez B à {0}.', wrongT: 'B est à {0}.' } });
    const element = await exercise(`${LOCATE} lang="fr"`);
    element.answer = [[1.25, 2.25]];
    expect(textOf(element, 'prompt')).to.equal('Placez B à 0,50.');
    expect(element.check().feedback).to.equal('B est à 0,25.');
  });

  it('has a name, fits 320 px and passes axe, in each theme and phase', async () => {
    for (const theme of ['light', 'dark']) {
      const element = await exercise(
        `task="identify locate" target="kind" seed="1" theme="${theme}" label="Week 3"`,
        320,
      );
      const frame = element.shadowRoot.querySelector('[role=group]');
      expect(frame.ariaLabel).to.equal('Week 3');
      element.answer = makeQuestion('identify', 1, { target: 'kind' }).solution;
      for (const name of ['Check', 'Next', 'Check', 'Results']) {
        await push(element, name);
        expect(frame.scrollWidth).to.be.at.most(320);
        await expect(element).to.be.accessible();
      }
      element.remove();
    }
  });
});
