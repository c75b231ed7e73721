import { download } from '../../src/components/chrome/files.js';
import { scormPackage } from '../../src/embed/scorm/package.js';
import { standalonePage, type Embedding } from '../../src/embed/snippets.js';
import { isShared } from './address.js';
import { fileName } from './file-name.js';
import { IS_ON_DISK, textOf } from './texts.js';

/** `<tag>.js` is smaller, but speaks English only. */
const scriptFor = ({ tag, attributes }: Embedding): Promise<string> =>
  textOf(IS_ON_DISK || attributes.lang ? 'bezier-elements.js' : `${tag}.js`);

/** Resolves to the name of the file. */
export async function downloadPage(embedding: Embedding): Promise<string> {
  const base = isShared(embedding.base) ? embedding.base : '';
  const name = `${fileName(embedding.text, embedding.tag)}.html`;
  download(name, standalonePage({ ...embedding, base }, await scriptFor(embedding)));
  return name;
}

/** Resolves to the name of the file. */
export async function downloadPackage(embedding: Embedding, passMark?: number): Promise<string> {
  const { tag, attributes, text } = embedding;
  const [script, runtime] = await Promise.all([scriptFor(embedding), textOf('scorm.js')]);
  const zip = scormPackage({ tag, attributes, title: text, script, runtime, passMark });
  const name = `${fileName(embedding.text, embedding.tag)}-scorm.zip`;
  download(name, new Blob([zip as Uint8Array<ArrayBuffer>]));
  return name;
}
