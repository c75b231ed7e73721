import { html } from 'lit';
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
import { knotFits, setJoin, withKnotAtT } from './edits.js';
import { nurbsOptions } from './kinds/b-spline.js';
import { KINDS, type KindName } from './kinds/table.js';
import { styleOf } from './layers/layer.js';
import { JOINS, MAX_DEGREE, showsT, shownKinds, type SplineScene } from './scene.js';
import { raisedOrder } from './text.js';

/** What the controls need from the element. */
export interface Host {
  scene: SplineScene;
  words: Words;
  playing: boolean;
  togglePlay(): void;
  change(fields: Partial<SplineScene>, done?: boolean): void;
  edit(change: (scene: SplineScene) => SplineScene): void;
}

type Action = (() => void) | false;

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
    insert: resizes && knotFits(scene) && (() => edit(withKnotAtT)),
    match: when(scene.pieces || scene.tangents, { pieces: null, tangents: null, joins: null }),
    closed: when(true, { closed: !closed }),
    clear: when(resizes && points[0], { points: [] }),
  };
}

/** The controls that mean something for the kinds that show. */
export const suitedTools = (scene: SplineScene): string[] => [
  ...new Set(shownKinds(scene).flatMap((name) => KINDS[name].tools ?? [])),
  'closed',
  'clear',
];

/** The few of those that are in the toolbar unless the author chooses. The rest are in the menu. */
export function defaultTools(scene: SplineScene): string[] {
  const { kinds, show, readonly } = scene;
  const moving = showsT(scene);
  const compares = kinds.filter((name) => KINDS[name].twin)[1];
  const closing = moving || kinds.some((name) => KINDS[name].unbroken) ? [] : ['closed'];
  const own = ['join', 'alpha', 'degree', show.includes('basis') ? 'insert' : 'knots'];
  const wanted = compares ? ['join', 'match', 'clear'] : [...(kinds[1] ? [] : own), ...closing];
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
    mixed ? [['' as Join, `${name}: ${words.say('mixed')}`], ...options] : options,
    !scene.readonly && ((rule) => rule && edit((now) => setJoin(now, rule, index))),
  );
}

export function toolsOf(host: Host): Tools {
  const { scene, words, playing, togglePlay, change } = host;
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
    play: () => playButton(words, playing, togglePlay),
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
    kinds: () => legend(host, scene.kinds),
  };
}

/** The controls of the second row. */
export function chipToolsOf(host: Host): Tools {
  const { scene, words } = host;
  const actions = actionsOf(host);
  return {
    match: () => button(words.say('match'), actions.match),
    clear: () => button(words.say('clear'), actions.clear),
    join(): Tool {
      const rules = joinSelect(host, words.say('joins'), scene.join);
      return scene.controls ? rules : html`<span class="spare">${rules}</span>`;
    },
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
    const stroke = `width:24px;height:12px;margin:0 6px -1px 0;opacity:${opacity};stroke:var(--_${color});stroke-width:${width};stroke-dasharray:${dash?.map((length) => length * 0.8) ?? 'none'}`;
    const sample = html`<svg aria-hidden="true" .style=${stroke}><path d="M2 6h20" /></svg>`;
    return chip([sample, words.name(name)], on, () =>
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
    play: [['Space', 'play', host.togglePlay]],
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
