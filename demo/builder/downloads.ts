import { download } from '../../src/components/chrome/files.js';
import { scormPackage } from '../../src/embed/scorm/package.js';
import { standalonePage, type Embedding } from '../../src/embed/snippets.js';
import { wholeKit } from '../../src/lesson/exports/kit.js';
import { isShared } from './address.js';
import { fileName } from './file-name.js';
import { textOf } from './texts.js';

/** Resolves to the name of the file. */
export async function downloadPage(embedding: Embedding): Promise<string> {
  const base = isShared(embedding.base) ? embedding.base : '';
  const name = `${fileName(embedding.text, embedding.tag)}.html`;
  download(name, standalonePage({ ...embedding, base }, await wholeKit([embedding.tag], textOf)));
  return name;
}

/** Resolves to the name of the file. */
export async function downloadPackage(embedding: Embedding, passMark?: number): Promise<string> {
  const { tag, attributes, text } = embedding;
  const [script, runtime] = await Promise.all([
    wholeKit([embedding.tag], textOf),
    textOf('scorm.js'),
  ]);
  const zip = scormPackage({ tag, attributes, title: text, script, runtime, passMark });
  const name = `${fileName(embedding.text, embedding.tag)}-scorm.zip`;
  download(name, new Blob([zip as Uint8Array<ArrayBuffer>]));
  return name;
}
