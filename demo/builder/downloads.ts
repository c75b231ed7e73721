import { download } from '../../src/components/shared/chrome/files.js';
import { scormPackage } from '../../src/embed/scorm/package.js';
import { standalonePage, type Embedding } from '../../src/embed/snippets.js';
import { isShared } from './address.js';

interface Texts {
  script: string;
  runtime: string;
}

async function fetchScript(file: string): Promise<string> {
  const response = await fetch(file).catch(() => undefined);
  if (!response) throw new Error(`${file} could not be fetched. Is the site still running?`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  const text = await response.text();
  if (/^\s*</.test(text))
    throw new Error(`A web page came back for ${file}, perhaps a login page.`);
  return text;
}

/** A page opened from disk cannot fetch, so the build leaves the texts in a script for it. */
const textsFromDisk = (): Promise<Texts> =>
  new Promise<Texts>((resolve, reject) => {
    const carrier = document.head.appendChild(document.createElement('script'));
    carrier.onload = (): void => {
      resolve(JSON.parse(carrier.dataset.texts!));
      carrier.remove();
    };
    carrier.onerror = (): void => reject(new Error('site/texts.js is missing from this folder.'));
    carrier.src = 'site/texts.js';
  });

/** `<tag>.js` is smaller, but speaks English only. */
async function textOf(part: keyof Texts, { tag, attributes }: Embedding): Promise<string> {
  if (location.protocol === 'file:') return (await textsFromDisk())[part];
  if (part === 'runtime') return fetchScript('scorm.js');
  return fetchScript(attributes.lang ? 'bezier-elements.js' : `${tag}.js`);
}

const fileName = ({ text, tag }: Embedding): string =>
  text
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.slice(0, 8)
    .join('-') ?? tag;

/** Resolves to the name of the file. */
export async function downloadPage(embedding: Embedding): Promise<string> {
  const base = isShared(embedding.base) ? embedding.base : '';
  const name = `${fileName(embedding)}.html`;
  download(name, standalonePage({ ...embedding, base }, await textOf('script', embedding)));
  return name;
}

/** Resolves to the name of the file. */
export async function downloadPackage(embedding: Embedding, passMark?: number): Promise<string> {
  const { tag, attributes, text } = embedding;
  const [script, runtime] = await Promise.all([
    textOf('script', embedding),
    textOf('runtime', embedding),
  ]);
  const zip = scormPackage({ tag, attributes, title: text, script, runtime, passMark });
  const name = `${fileName(embedding)}-scorm.zip`;
  download(name, new Blob([zip as Uint8Array<ArrayBuffer>]));
  return name;
}
