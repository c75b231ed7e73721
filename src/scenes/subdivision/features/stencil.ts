// The weights by which the first step makes the selected vertex's, or edge's, new point.
import { fractionOf } from '../../../core/fraction.js';
import { SCHEMES, stencilOf } from '../../../core/mesh/schemes.js';
import { edgesAt } from '../../../core/mesh/topology.js';
import type { Point } from '../../../core/types.js';
import { addScaled } from '../../../core/vector.js';
import { arrow, dot, label } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Outline } from '../../feature.js';
import { levelAt } from '../levels.js';
import { vertexName, type SubdivisionFeature, type SubdivisionScene } from '../scene.js';
import { edgeName, selectionOf } from '../selection.js';

interface Stencil {
  name: string;
  /** The vertices that have each weight, as it is written, from the heaviest. */
  groups: [weight: string, vertices: number[]][];
  valence?: number;
  from: Point;
  to: Point;
}

/** Loop's own weights are irrational at most valences, and are then decimals. */
function exactly(value: number, words: Words): string {
  const fraction = fractionOf(value);
  return fraction
    ? `${fraction.numerator}/${fraction.denominator}`.replace(/\/1$/, '').replace('-', '−')
    : words.decimal(value, 4);
}

/** A point that comes of whole numbers can be checked by hand, so it is written exactly. */
function resultText(
  { groups, to }: Stencil,
  { vertices, words }: Outline<SubdivisionScene>,
): string {
  const isWhole = groups.every(([, sources]) =>
    sources.flatMap((source) => vertices[source]).every(Number.isInteger),
  );
  return isWhole
    ? `(${to.map((value) => exactly(value, words)).join(words.decimalSign === ',' ? '; ' : ', ')})`
    : words.point(to);
}

function selectedStencil(figure: Outline<SubdivisionScene>): Stencil | undefined {
  const { scene, vertices, words } = figure;
  const { vertex, edge } = selectionOf(figure);
  if (vertex === undefined) return;
  const { topology } = levelAt(scene, 0);
  const point = edge === undefined ? vertex : vertices.length + edge;
  const weights = [...stencilOf(topology, SCHEMES[scene.scheme], point)];
  const groups = new Map<string, number[]>();
  for (const [source, weight] of weights.sort(
    (a, b) => +(b[1] - a[1]).toFixed(12) || a[0] - b[0],
  )) {
    const text = exactly(weight, words);
    groups.set(text, [...(groups.get(text) ?? []), source]);
  }
  const blend = (terms: Iterable<number[]>): Point =>
    [...terms].reduce(
      (sum, [source, weight]) => addScaled(sum, vertices[source], weight),
      [0, 0, 0],
    );
  return {
    name: edge === undefined ? vertexName(vertex) : edgeName(scene, edge),
    groups: [...groups],
    valence: edge === undefined ? edgesAt(topology, vertex).length : undefined,
    from: blend(stencilOf(topology, undefined, point)),
    to: blend(weights),
  };
}

export const stencil: SubdivisionFeature = {
  name: 'stencil',
  marks(figure) {
    const found = selectedStencil(figure);
    if (!found) return [];
    const style = { color: 'ink', size: 15, awayFrom: figure.viewport.frame.centre } as const;
    return [
      arrow(found.from, found.to, { color: 'ink' }),
      dot(found.to, { color: 'ink', hollow: true, radius: 4.5 }),
      ...found.groups.flatMap(([weight, sources]) =>
        sources.map((source) => label(figure.vertices[source], weight, style)),
      ),
    ];
  },
  reading(figure) {
    const found = selectedStencil(figure);
    return found
      ? [
          `${found.name} → ${resultText(found, figure)}`,
          found.valence && figure.words.say('valence', found.valence),
        ]
      : [];
  },
  remarks(figure) {
    const terms = selectedStencil(figure)?.groups.map(
      ([weight, sources]) => `${weight} × (${sources.map(vertexName).join(' + ')})`,
    );
    return [terms && `${figure.words.say('stencil')}: ${terms.join(' + ')}`];
  },
  description: (figure) => stencil.remarks!(figure),
};
