// A lesson's pictures. Within a lesson they are data: addresses; an export may make files of them.
import { strToU8 } from 'fflate';
import { fail, quote } from '../core/error.js';
import { checksum } from '../core/exercise/random.js';
import { checkLimit } from '../core/limits.js';
import { MAX_PICTURE_BYTES } from './limits.js';

export interface PictureFile {
  /** Made from its content, so the same picture is stored once. It is safe in any address. */
  name: string;
  type: string;
  bytes: Uint8Array;
}

const TYPES = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['svg', 'image/svg+xml'],
]);

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  // A call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

export const dataAddress = ({ type, bytes }: PictureFile): string =>
  `data:${type};base64,${toBase64(bytes)}`;

/** `path` tells the type. */
export function pictureFile(path: string, bytes: Uint8Array): PictureFile {
  const suffix = path.split('.').at(-1)!.toLowerCase();
  const type =
    TYPES.get(suffix) ?? fail(`${quote(path)} is not a PNG, JPEG, GIF, WebP or SVG file.`);
  checkLimit(bytes.length, MAX_PICTURE_BYTES, 'bytes in a picture');
  return { name: `picture-${bytes.length}-${checksum(toBase64(bytes))}.${suffix}`, type, bytes };
}

export const svgFile = (svg: string): PictureFile => pictureFile('.svg', strToU8(svg));

/** The picture that a data: address holds. */
export function readDataAddress(address: string): PictureFile {
  const [, suffix, base64] = /^data:image\/(\w+)(?:\+xml)?;base64,(.*)$/.exec(address) ?? [];
  let binary: string;
  try {
    binary = atob(base64 ?? '?');
  } catch {
    return fail(`The picture ${quote(address)} is not in base 64.`);
  }
  return pictureFile(`.${suffix}`, strToU8(binary, true));
}

export const isOnTheWeb = (address: string): boolean => /^(https?:)?\/\//i.test(address);
