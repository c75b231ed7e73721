// What the exports that are uploaded to an LMS share.
import type { Files } from '../../embed/zip.js';
import type { PictureFile } from '../files.js';

/** What PHP allows unless a site has raised it. */
const SMALLEST_LIMIT_MB = 2;

/** A `store` for a target, which puts each picture among `files`. */
export const storeIn =
  (files: Files, folder = '') =>
  ({ name, bytes }: PictureFile): string => {
    files[name] = bytes;
    return folder + name;
  };

export function sizeNotes({ length }: Uint8Array, remedy: string): string[] {
  const megabytes = length / 2 ** 20;
  if (megabytes <= SMALLEST_LIMIT_MB) return [];
  return [
    `The file has ${megabytes.toFixed(1)} MB, which may be too large to upload: Moodle shows its limit beside the upload box, and some sites allow only ${SMALLEST_LIMIT_MB} MB. ${remedy}`,
  ];
}

export const SMALLER_LESSON = 'Use smaller pictures, or split the lesson.';
