// Intersections of two cubics, against paper.js and bezier-js, with everyone's wrong answers counted.
import { Bezier } from 'bezier-js';
import paper from 'paper';
import { intersections } from '../src/core/curve/index.js';
import { graphWithRoots, polylineCrossings, turned } from '../test/support/crossings.ts';
import { randomFrom } from '../test/support/strokes.ts';
import { time } from './support/measure.mjs';
import { report, reportSpeed } from './support/report.mjs';

/** The figures are this many pixels wide, the size that the peers' tolerances are made for. */
const SIZE = 500;
/** A reported t stands for a true one this near. */
const NEAR = 0.005;

/** Each library's own form of a curve is made beforehand, and `meet` gives the t on the first. */
const LIBRARIES = {
  ours: { make: (curve) => curve, meet: (a, b) => intersections(a, b).map(({ t }) => t) },
  'paper.js': {
    make: (curve) => new paper.Curve(...curve.flat()),
    meet: (a, b) => a.getIntersections(b).map(({ time }) => time),
  },
  'bezier-js': {
    make: (curve) => new Bezier(...curve.flat()),
    meet: (a, b) => a.intersects(b).map((pair) => parseFloat(pair)),
  },
};

const random = randomFrom(1962);
const enlarged = (curve) => curve.map((point) => point.map((value) => value * SIZE));

function crossing() {
  const [a, b] = [0, 1].map(() => enlarged([0, 1, 2, 3].map(() => [random(), random()])));
  return { a, b, truth: polylineCrossings(a, b, 1500).map(({ t }) => t) };
}

/** Two graphs whose difference has a double root. */
function touching() {
  const [root, angle] = [0.1 + 0.8 * random(), 7 * random()];
  const lower = [0, 1, 2, 3].map((i) => [i / 3, random()]);
  const upper = graphWithRoots([root, root, -1]).map(([x, y], i) => [x, y + lower[i][1]]);
  const [a, b] = [upper, lower].map((curve) => enlarged(turned(curve, angle)));
  return { a, b, truth: [root] };
}

function tally(answers, cases) {
  let [missed, extra] = [0, 0];
  cases.forEach(({ truth }, i) => {
    const met = truth.filter((t) => answers[i].some((found) => Math.abs(found - t) < NEAR)).length;
    missed += truth.length - met;
    extra += Math.max(0, answers[i].length - met);
  });
  return { missed, extra };
}

async function compare(kind, cases, target) {
  const jobs = {};
  for (const [name, { make, meet }] of Object.entries(LIBRARIES)) {
    const made = cases.map(({ a, b }) => [make(a), make(b)]);
    jobs[name] = (count) => made.slice(0, count).map(([a, b]) => meet(a, b));
  }
  const places = cases.flatMap(({ truth }) => truth).length;
  for (const name in jobs) {
    const { missed, extra } = tally(jobs[name](), cases);
    report(`${kind}: ${name}, wrong of ${places}`, missed + extra, {
      atMost: name === 'ours' ? 0 : undefined,
      unit: '',
      detail: `${missed} missed, ${extra} repeated or false`,
    });
  }
  for (const name of ['paper.js', 'bezier-js']) {
    // bezier-js takes milliseconds a pair, so a sample of the pairs is enough for it.
    const count = name === 'paper.js' ? cases.length : 50;
    const times = await time({ ours: () => jobs.ours(count), peer: () => jobs[name](count) });
    reportSpeed(`${kind}: against ${name}`, times, name === 'paper.js' ? target : undefined);
  }
}

export default async function run() {
  paper.setup([1, 1]);
  await compare('1,000 random pairs', Array.from({ length: 1000 }, crossing), 1);
  await compare('200 touching pairs', Array.from({ length: 200 }, touching));
}
