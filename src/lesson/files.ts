// A lesson's pictures. Within a lesson they are data: addresses; an export may make files of them.
import { strFromU8, strToU8 } from 'fflate';
import { fail, quote } from '../core/error.js';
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

export const toBase64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));

export const dataAddress = ({ type, bytes }: PictureFile): string =>
  `data:${type};base64,${toBase64(bytes)}`;

/** FNV-1a. */
const checksumOf = (bytes: Uint8Array): number =>
  bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;

const named = (suffix: string, bytes: Uint8Array): PictureFile => ({
  name: `picture-${bytes.length}-${checksumOf(bytes)}.${suffix}`,
  type: TYPES.get(suffix)!,
  bytes,
});

/** `path` tells the type. */
export function pictureFile(path: string, bytes: Uint8Array): PictureFile {
  const suffix = path.split('.').at(-1)!.toLowerCase();
  if (!TYPES.has(suffix)) fail(`${quote(path)} is not a PNG, JPEG, GIF, WebP or SVG file.`);
  checkLimit(bytes.length, MAX_PICTURE_BYTES, 'bytes in a picture');
  return named(suffix, bytes);
}

export const svgFile = (svg: string): PictureFile => named('svg', strToU8(svg));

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
