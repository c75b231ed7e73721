import { html } from 'lit';
import type { PlaybackController } from '../../controllers/playback.js';
import { insertKnot } from '../../core/spline/insert-knot.js';
import type { Join } from '../../core/spline/join.js';
import { clamp } from '../../core/vector.js';
import { roundTo } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import {
  button,
  chip,
  playButton,
  select,
  slider,
  stepper,
  type Tool,
} from '../shared/chrome/tools.js';
import type { KeyBinding } from '../shared/keys.js';
import type { Tools } from '../shared/scene-element.js';
import { checkCount, setJoin } from './edits.js';
import { bSplineOf, nurbsOptions, parameterOf } from './kinds/b-spline.js';
import type { KindName } from './kinds/table.js';
import { raisedOrder, styleOf } from './layers.js';
import { JOINS, MAX_DEGREE, shownKinds, type SplineScene } from './scene.js';

/** What the controls need from the element. */
export interface Host {
  scene: SplineScene;
  words: Words;
  playback: PlaybackController;
  change(fields: Partial<SplineScene>, done?: boolean): void;
  edit(change: (scene: SplineScene) => SplineScene): void;
}

type Action = (() => void) | false;

function withKnotAtT(scene: SplineScene): SplineScene {
  checkCount(scene.points.length + 1);
  const spline = bSplineOf(scene);
  const inserted = insertKnot(scene.points, parameterOf(spline, scene.t), nurbsOptions(scene));
  return {
    ...scene,
    ...inserted,
    degree: spline.degree,
    weights: inserted.weights ?? null,
    pieces: null,
    joins: null,
    tangents: null,
  };
}

/** What a button and its key both do; false for what cannot be done now. */
function actionsOf({
  scene,
  change,
  edit,
}: Host): Record<'lower' | 'raise' | 'insert' | 'match' | 'closed' | 'clear', Action> {
  const { readonly, points, closed } = scene;
  const resizes = !readonly && !scene.fixedCount;
  const degree = nurbsOptions(scene).degree!;
  const when = (possible: unknown, fields: Partial<SplineScene>): Action =>
    !readonly && !!possible && (() => change(fields));
  return {
    lower: when(degree > 1, { degree: degree - 1 }),
    raise: when(degree < Math.min(MAX_DEGREE, points.length - 1), { degree: degree + 1 }),
    insert: resizes && !!points[1] && (() => edit(withKnotAtT)),
    match: when(scene.pieces || scene.tangents, { pieces: null, tangents: null, joins: null }),
    closed: when(true, { closed: !closed }),
    clear: when(resizes && points[0], { points: [] }),
  };
}

/** The controls that mean something for the kinds that show. */
export function suitedTools(scene: SplineScene): string[] {
  const byKind: Partial<Record<KindName, string[]>> = {
    bezier: ['join', 'match'],
    hermite: ['match'],
    'catmull-rom': ['alpha'],
    'b-spline': ['degree', 'knots', 'insert'],
  };
  return [...shownKinds(scene).flatMap((name) => byKind[name] ?? []), 'closed', 'clear'];
}

/** The few of those that are in the toolbar unless the author chooses. The rest are in the menu. */
export function defaultTools(scene: SplineScene): string[] {
  const { kinds, show, readonly } = scene;
  const moving = show.some((layer) => /velocity|construction|basis/.test(layer));
  const compares = kinds.includes('natural') && kinds.includes('bezier');
  const closing = kinds[1] || moving ? [] : ['closed'];
  const wanted = compares
    ? ['join', 'match', 'clear']
    : ['join', 'alpha', 'degree', show.includes('basis') ? 'insert' : 'knots', ...closing];
  const suited = suitedTools({ ...scene, off: [] });
  return [
    ...(moving ? ['play', 't'] : []),
    ...(readonly || kinds[2] ? [] : wanted.filter((name) => suited.includes(name))),
  ];
}

export function joinSelect(
  { scene, words, edit }: Host,
  name: string,
  join: Join,
  index?: number,
): Tool {
  const label = (rule: Join): string =>
    `${name}: ${rule === 'free' ? words.say(rule) : raisedOrder(rule.toUpperCase())}`;
  const options = JOINS.map((rule): [Join, string] => [rule, label(rule)]).reverse();
  // With mixed rules no option is chosen, so that choosing any of them applies it to all.
  const mixed = index === undefined && scene.joins?.some((rule) => rule !== join);
  return select(
    name,
    mixed ? '' : join,
    mixed ? [['' as Join, name], ...options] : options,
    !scene.readonly && ((rule) => rule && edit((now) => setJoin(now, rule, index))),
  );
}

export function toolsOf(host: Host): Tools {
  const { scene, words, playback, change } = host;
  const { say } = words;
  const { knots, readonly } = scene;
  const actions = actionsOf(host);
  const unitSlider = (name: 't' | 'alpha', symbol: string): Tool =>
    slider({
      name: symbol,
      text: `${symbol} = ${words.number(scene[name], 2)}`,
      value: scene[name],
      min: 0,
      max: 1,
      step: name === 't' ? 0.005 : 0.05,
      set: (name === 't' || !readonly) && ((value, done) => change({ [name]: value }, done)),
    });
  const isListed = Array.isArray(knots);
  const knotNames = ['uniform', 'clamped', ...(isListed ? ['custom'] : [])];
  return {
    play: () => playButton(words, playback.playing, playback.toggle),
    t: () => unitSlider('t', 't'),
    alpha: () => unitSlider('alpha', 'α'),
    degree: () =>
      stepper(
        say('degree'),
        nurbsOptions(scene).degree!,
        [say('lower'), actions.lower],
        [say('raise'), actions.raise],
      ),
    knots: () =>
      select(
        say('knots'),
        isListed ? 'custom' : knots,
        knotNames.map((name) => [name, words.name(name)]),
        !readonly && ((name) => change({ knots: name as 'uniform' })),
      ),

    join: () => joinSelect(host, say('joins'), scene.join),
    match: () => button(say('match'), actions.match),

    clear: () => button(say('clear'), actions.clear),
  };
}

/** The controls of the second row. */
export function chipToolsOf(host: Host): Tools {
  const { scene, words } = host;
  const actions = actionsOf(host);
  return {
    kinds: () => legend(host, scene.kinds),
    insert: () => button(words.say('insert'), actions.insert),
    closed: () => chip(words.say('closed'), scene.closed, actions.closed),
  };
}

/** A switch for each of `names`, with a sample of its stroke. */
export function legend({ scene, words, change }: Host, names: KindName[]): Tool {
  const shown = shownKinds(scene);
  return html`${names.map((name) => {
    const { color, width, dash, opacity = 1 } = styleOf(scene, name);
    const on = shown.includes(name);
    const sample = `display:inline-block;width:16px;margin:0 6px 2px 0;vertical-align:middle;opacity:${opacity};border-top:${width}px ${dash ? 'dashed' : 'solid'} var(--_${color})`;
    return chip(html`<i .style=${sample}></i>${words.name(name)}`, on, () =>
      change({
        kinds: [...new Set([...scene.kinds, name])],
        off: on ? [...scene.off, name] : scene.off.filter((other) => other !== name),
      }),
    );
  })}`;
}

/** The keys of the controls in `available`. */
export function toolKeys(host: Host, available: string[]): KeyBinding[] {
  const actions = actionsOf(host);
  const step = (key: string): void =>
    host.change({ t: clamp(roundTo(host.scene.t + (key === '.' ? 0.01 : -0.01), 0.005), 0, 1) });
  const bindings: Record<string, KeyBinding[]> = {
    t: [[', .', 'stepT', step]],
    play: [['Space', 'play', host.playback.toggle]],
    degree: [
      ['+', 'raise', actions.raise],
      ['-', 'lower', actions.lower],
    ],
    insert: [['K', 'insert', actions.insert]],
    match: [['M', 'match', actions.match]],
    closed: [['O', 'closed', actions.closed]],
  };
  return [...new Set(available)].flatMap((name) => bindings[name] ?? []);
}
