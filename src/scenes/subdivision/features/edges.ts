// The edges at the selected vertex, which can be picked and made sharp.
import { edgeKey } from '../../../core/mesh/mesh.js';
import { edgesAt } from '../../../core/mesh/topology.js';
import { lerp } from '../../../core/vector.js';
import type { Actions, Outline } from '../../feature.js';
import { allows } from '../../model.js';
import type { Switch } from '../../tools.js';
import { levelAt } from '../levels.js';
import { edgeMark, legendLine, sharpEnds } from '../marks.js';
import type { SubdivisionFeature, SubdivisionScene } from '../scene.js';
import { edgeName, endsOf, pickEdge, selectionOf } from '../selection.js';

const SHARP_COLOR = 1;

function sharpSwitch(
  { scene, words }: Outline<SubdivisionScene>,
  act: Actions<SubdivisionScene>,
  edge: number,
): Switch | false {
  const [a, b] = endsOf(scene, edge);
  // A boundary is a crease already, and a diagonal that Loop has added is not the cage's to keep.
  const sides = scene.faces.filter((face) => {
    const at = face.indexOf(a);
    return at >= 0 && [face.at(at - 1), face[(at + 1) % face.length]].includes(b);
  });
  if (scene.readonly || !allows(scene, 'sharp') || sides.length < 2) return false;
  const others = scene.sharp.filter(([from, to]) => edgeKey(from, to) !== edgeKey(a, b));
  const on = others.length < scene.sharp.length;
  const run = (): void => act.edit(() => ({ sharp: on ? others : [...others, [a, b]] }));
  return { kind: 'switch', label: words.say('sharp'), on, run };
}

export const edges: SubdivisionFeature = {
  name: 'cage',
  solids({ scene }) {
    const cage = levelAt(scene, 0);
    return [
      edgeMark(cage, { color: SHARP_COLOR, width: 3.5, behind: 0.3 }, sharpEnds(cage.topology)),
    ];
  },
  overlay: ({ sharp, show, viewport, words }) =>
    sharp.length
      ? legendLine(viewport, 'start', +show.includes('extraordinary'), words.say('sharp'), {
          color: SHARP_COLOR,
          shape: 'diamond',
        })
      : [],
  handles(figure, act) {
    const { scene, dragged, exporting, selected, words } = figure;
    const { vertex } = selectionOf(figure);
    const { topology } = levelAt(scene, 0);
    if (vertex === undefined || !selected || dragged || exporting) return [];
    return edgesAt(topology, vertex).map((edge) => {
      const [from, to] = endsOf(scene, edge).map((end) => scene.vertices[end]);
      const isSharp = topology.creases[edge] > 0;
      return {
        ...pickEdge(edge, vertex),
        at: lerp(from, to, 0.5),
        name: () => edgeName(scene, edge) + (isSharp ? `, ${words.say('sharp')}` : ''),
        color: isSharp ? SHARP_COLOR : 'muted',
        shape: 'diamond',
        radius: 4.5,
        tools: () => [sharpSwitch(figure, act, edge)],
      };
    });
  },
  tools: {
    sharp(figure, act) {
      const run = (): void => {
        const { edge } = selectionOf(figure);
        const toggle = edge !== undefined && sharpSwitch(figure, act, edge);
        if (toggle && toggle.run) toggle.run();
      };
      return !figure.readonly && { kind: 'unseen', keys: [{ keys: 'S', help: 'sharp', run }] };
    },
  },
};
