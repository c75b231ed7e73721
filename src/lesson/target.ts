import { dataAddress, type PictureFile } from './files.js';
import type { Figure } from './lesson.js';

/** What differs from host to host. */
export interface Target {
  /** The lesson's language. */
  lang: string;
  /** The page turns dark when the reader's system does, so its figures' pictures should too. */
  followsScheme?: boolean;
  /** Stores a picture and returns its address. Without it, pictures stand in the page itself. */
  store?(picture: PictureFile): string;
  /** A figure's markup around `inside`, which is its prompt or name and its picture. By default its tag. */
  wrap?(figure: Figure, inside: string): string;
}

export const addressOf = (picture: PictureFile, { store = dataAddress }: Target): string =>
  store(picture);
