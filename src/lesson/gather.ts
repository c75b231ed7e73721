// Takes the files that a lesson names into it, so that it is whole wherever it goes.
import { fail, quote } from '../core/error.js';
import { decodeText } from '../core/formats/decode.js';
import { dataAddress, isOnTheWeb, pictureFile } from './files.js';
import { picturesIn } from './inspect.js';
import { atLine, isExercise, mapBlocks, type Figure, type Lesson } from './lesson.js';
import { markdown } from './syntax/markdown.js';

/** A file by its path from the lesson. It fails with the cause if there is none. */
export type ReadFile = (path: string) => Uint8Array;

/** `![words](` or `[name]:`, and the address after it. */
const ADDRESS =
  /(!\[(?:[^[\]]|\[[^\]]*\])*\]\(\s*|^ {0,3}\[[^\]\n]+\]:\s*)(<[^>\n]*>|(?:[^\s()]+|\([^\s()]*\))+)/gm;

function pathOf(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

function withGeometry(figure: Figure, read: ReadFile): Figure {
  const { src, ...attributes } = figure.attributes;
  if (!src) return figure;
  if (isOnTheWeb(src)) fail(`Save ${quote(src)} beside the lesson, and name that file in src.`);
  return { ...figure, attributes: { ...attributes, points: decodeText(read(pathOf(src))) } };
}

export function gatherFiles(lesson: Lesson, read: ReadFile): Lesson {
  const pictures = new Map<string, string>();
  for (const { address, line } of picturesIn(lesson)) {
    if (isOnTheWeb(address) || address.startsWith('data:') || pictures.has(address)) continue;
    const path = pathOf(address);
    pictures.set(
      address,
      atLine(line, () => dataAddress(pictureFile(path, read(path)))),
    );
  }
  const withPictures = (text: string): string =>
    text.replace(ADDRESS, (_, before: string, written: string) => {
      const address = markdown.utils.unescapeAll(written.replace(/^<(.*)>$/, '$1'));
      return before + (pictures.get(markdown.normalizeLink(address)) ?? written);
    });

  return mapBlocks(lesson, (block) => {
    if (block.kind === 'prose') return { ...block, markdown: withPictures(block.markdown) };
    const figure = atLine(block.line, () => withGeometry(block, read));
    const image = pictures.get(figure.attributes.image);
    return {
      ...figure,
      attributes: { ...figure.attributes, ...(image && { image }) },
      content: isExercise(figure) ? withPictures(figure.content) : figure.content,
    };
  });
}
