import { strToU8, zipSync } from 'fflate';

/** Contents by path. */
export type Files = Record<string, string | Uint8Array>;

/** A zip records local time. Fixing it makes the same files give the same bytes. */
const MODIFIED = '2000-01-01T12:00:00';

export function zip(files: Files): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: MODIFIED });
}
