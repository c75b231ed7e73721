// Anyone can post a link, and its readers have not asked for it. So it may cost them only a little.

/** The most characters in a link, and bytes in the file that it names. */
export const LONGEST_LINK = 8000;

/** Costs are in shares of the most that one link may cost. */
export const PAGE_BUDGET = 6;
export const LEAST_COST = 0.25;

/** How many numbers each tag may hold, before what multiplies them. */
const MOST_NUMBERS: Record<string, number> = { 'bezier-curve': 100, 'bezier-patches': 2000 };
const MOST_NUMBERS_ELSEWHERE = 600;
const EASY_DENSITY = 24;

/** From the scene as it was read, since a short text can stand for much: a preset, a path of arcs. */
export function costOf(scene: Element): number {
  const { state } = scene as Element & { state: { density?: number } };
  const numbers = JSON.stringify(state).split(',').length;
  const growth = Math.max(1, (state.density ?? 0) / EASY_DENSITY) ** 2;
  return (numbers * growth) / (MOST_NUMBERS[scene.localName] ?? MOST_NUMBERS_ELSEWHERE);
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
