// Anyone can post a link, and its readers have not asked for it. So it may cost them only a little.

/** The most characters in a link, and bytes in the file that it names. */
export const LONGEST_LINK = 4000;

/** Costs are in shares of the most that one link may cost. */
export const PAGE_BUDGET = 6;
export const LEAST_COST = 0.25;

/** A link that is refused costs the time that reading it took: this many milliseconds to a share. */
export const SHARE_MS = 100;

/** How many numbers each tag may hold, before what multiplies them. */
const MOST_NUMBERS: Record<string, number> = {
  'bezier-curve': 120,
  'bezier-surface': 400,
  'bezier-patches': 2000,
};
const MOST_NUMBERS_ELSEWHERE = 700;
const EASY_DENSITY = 24;
const MOST_CORNERS = 100_000;

/** A point of a profile becomes a ring of control points, which weighs as many numbers as this. */
const RING = 12;

interface Weighed {
  density?: number;
  profile?: unknown[];
  faces?: number[][];
  level?: number;
}

/** From the scene as it was read, since a short text can stand for much: a preset, a path of arcs. */
export function costOf(scene: Element): number {
  const { state } = scene as Element & { state: Weighed };
  const { density = 0, profile, faces, level = 0 } = state;
  // An exercise's state tells nothing of the scene that it shows.
  if (scene.hasAttribute('figure')) return Infinity;
  const numbers = JSON.stringify(state).split(',').length + RING * (profile?.length ?? 0);
  const growth = Math.max(1, density / EASY_DENSITY) ** 2;
  return Math.max(
    (numbers * growth) / (MOST_NUMBERS[scene.localName] ?? MOST_NUMBERS_ELSEWHERE),
    faces ? (faces.flat().length * 4 ** level) / MOST_CORNERS : 0,
  );
}

/** The file's text. It rejects as soon as the file proves long, or leads to another site. */
export async function fetchShortFile(address: string): Promise<string> {
  let size = 0;
  const counter = new TransformStream<Uint8Array>({
    transform(chunk, stream): void {
      if ((size += chunk.length) > LONGEST_LINK) stream.error();
      else stream.enqueue(chunk);
    },
  });
  const { body } = await fetch(address, { mode: 'same-origin' });
  return new Response(body!.pipeThrough(counter)).text();
}
