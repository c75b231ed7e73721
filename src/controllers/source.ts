import { fail } from '../core/error.js';
import { checkSize, decodeText } from '../core/formats/decode.js';
import type { Words } from '../strings/words.js';

export async function textOf(content: Blob | string): Promise<string> {
  const isText = typeof content === 'string';
  checkSize(isText ? content.length : content.size);
  return isText ? content : decodeText(new Uint8Array(await content.arrayBuffer()));
}

/** Fetches a `src`, and fails with a cause that the page's author can act on. */
export async function fetchText(url: string, signal: AbortSignal, words: Words): Promise<string> {
  const unreachable = (): never =>
    fail(
      words.say(location.protocol === 'file:' && !/^http/.test(url) ? 'fromDisk' : 'unreachable'),
    );
  const response = await fetch(url, { signal }).catch(unreachable);
  if (!response.ok)
    fail(words.say('httpStatus', `${response.status} ${response.statusText}`.trim()));
  checkSize(Number(response.headers.get('content-length')));
  const text = await textOf(await response.blob().catch(unreachable));
  // Whichever comes first tells a page from a drawing, since each may hold the other.
  if (/<(?:svg|(!doctype html|html|head|body|form|meta|script))\b/i.exec(text)?.[1])
    fail(words.say('loginPage'));
  return text;
}
