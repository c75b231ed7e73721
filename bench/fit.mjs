import { readFileSync } from 'node:fs';
import fitCurve from 'fit-curve';
import paper from 'paper';
import { fitStroke } from '../src/core/fit/index.ts';
import { deviation } from '../test/support/deviation.ts';
import { handDrawn, longStrokes } from '../test/support/strokes.ts';
import { memory, time } from './support/measure.mjs';
import { report, reportGrowth, reportSpeed } from './support/report.mjs';

const ours = (stroke, tolerance) => fitStroke(stroke, { tolerance });

// Both peers take the square of the tolerance.
const peer = (stroke, tolerance) => fitCurve(stroke, tolerance ** 2);

function simplify(stroke, tolerance) {
  const path = new paper.Path({ segments: stroke, insert: false });
  path.simplify(tolerance ** 2);
  return path.curves.map(({ points }) => points.map(({ x, y }) => [x, y]));
}

/** The cubics a fitter needs, and the strokes on which it leaves the tolerance times `slack`. */
function tally(fitter, strokes, tolerance, slack) {
  const fits = strokes.map((stroke) => fitter(stroke, tolerance));
  const strayed = fits.filter(
    (fit, i) => fit.length && !(deviation(strokes[i], fit) <= slack * tolerance),
  );
  return { cubics: fits.flat().length, strays: strayed.length };
}

async function compare(strokes, tolerance) {
  // Our slack only covers the measure's own chords.
  const own = tally(ours, strokes, tolerance, 1.002);
  const [first, second] = [peer, simplify].map((fitter) => tally(fitter, strokes, tolerance, 1.02));
  report(`${tolerance} px: fewer cubics than fit-curve`, 100 * (1 - own.cubics / first.cubics), {
    atLeast: 35,
    unit: '%',
    detail: `${own.cubics}; fit-curve ${first.cubics}, paper ${second.cubics}`,
  });
  report(`${tolerance} px: strokes that stray`, own.strays, {
    atMost: 0,
    unit: '',
    detail: `fit-curve ${first.strays}, paper ${second.strays}`,
  });
  const times = await time(
    {
      ours: () => strokes.map((stroke) => ours(stroke, tolerance)),
      peer: () => strokes.map((stroke) => peer(stroke, tolerance)),
    },
    { rounds: 5 },
  );
  reportSpeed(`${tolerance} px: speed against fit-curve`, times, 1);
}

export default async function run({ strokesFile }) {
  paper.setup([1, 1]);
  const strokes = strokesFile
    ? JSON.parse(readFileSync(strokesFile, 'utf8')).map((stroke) => stroke.points ?? stroke)
    : Array.from({ length: 120 }, (_, seed) => handDrawn(seed));
  console.log(`  ${strokes.length} ${strokesFile ? 'strokes from the file' : 'generated strokes'}`);
  for (const tolerance of [2, 4]) await compare(strokes, tolerance);

  for (const [kind, make] of Object.entries(longStrokes)) {
    const [short, small, large] = [2000, 10_000, 100_000].map((count) => make(count));
    const jobs = { small: () => ours(small, 2), large: () => ours(large, 2) };
    const times = await time(
      { ours: () => ours(short, 2), peer: () => peer(short, 2) },
      { rounds: 3 },
    );
    reportSpeed(`${kind}: speed, 2,000 samples`, times, 1);
    reportGrowth(`${kind}: 10,000 to 100,000`, await time(jobs, { rounds: 5 }));
  }

  const [small, large] = [10_000, 100_000].map(longStrokes['hand-drawn']);
  const bytes = await memory({ small: () => ours(small, 2), large: () => ours(large, 2) });
  report('hand-drawn: memory kept, 10,000 to 100,000', bytes.large / bytes.small, { atMost: 12 });
}
