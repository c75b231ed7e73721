import { TAGS } from '../tags.js';
import { createScene, foreignFile, linkAttributes, readFragment } from './fragment.js';
import {
  costOf,
  fetchShortFile,
  LEAST_COST,
  LONGEST_LINK,
  PAGE_BUDGET,
  SHARE_MS,
} from './link-cost.js';

/** What each link, or the scene in its place, has cost. Every copy of the script shares it. */
const costs = ((globalThis as Record<symbol, Map<Element, number>>)[Symbol.for('bezier-links')] ??=
  new Map());

function spent(): number {
  let total = 0;
  for (const [node, cost] of costs) {
    if (node.isConnected) total += cost;
    else costs.delete(node);
  }
  return total;
}

/** Puts the scene in place of its link, unless it is heavy or the page has had its fill. */
export async function upgradeLink(link: HTMLAnchorElement): Promise<void> {
  if (costs.has(link) || link.hash.length > LONGEST_LINK || spent() >= PAGE_BUDGET) return;
  const [tag, attributes] = readFragment(link.hash);
  if (!TAGS.includes(tag) || !customElements.get(tag) || foreignFile(attributes)) return;
  costs.set(link, LEAST_COST);
  const { src, ...others } = attributes;
  const allowed = linkAttributes(tag);
  const points = src && (await fetchShortFile(src).catch(() => undefined));
  // Other links may have been weighed in the meantime.
  if (src && (!points || spent() > PAGE_BUDGET)) return;
  const start = performance.now();
  const trial = createScene(tag, points ? { ...others, points } : others, allowed);
  const cost = costOf(trial);
  costs.set(link, Math.max(LEAST_COST, (performance.now() - start) / SHARE_MS));
  if (!(cost <= 1)) return;
  const scene = src ? createScene(tag, attributes, allowed) : trial;
  costs.set(scene, Math.max(cost, LEAST_COST, link.hash.length / LONGEST_LINK));
  if (link.id) scene.id = link.id;
  scene.append(...link.childNodes);
  link.replaceWith(scene);
}
