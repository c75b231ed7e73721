import { BezierError, fail } from '../../error.js';
import { IDENTITY } from '../affine.js';
import { withNotices } from '../notices.js';
import { blank, dropComments } from '../text.js';
import type { Frame } from '../tikz/coordinates.js';
import { optionsIn, pictureFrame, withOptions, type Option } from '../tikz/options.js';
import { PathReader } from '../tikz/path.js';
import { wordsIn, type Word } from '../tikz/words.js';
import { checkPointCount, type Figure, type Notation } from './notation.js';
import { Pen } from './pen.js';

/** One path of a picture: what it draws, or why it could not be read. */
interface Path {
  line: number;
  rank: number;
  figure?: Figure;
  fault?: string;
}

const PAINTS = /^\\(draw|fill|filldraw|shade|shadedraw|pattern)$/;
const PAINTS_NOTHING = /^\\(path|clip|useasboundingbox|node|coordinate)$/;

/** Beside Bézier curves, lines are taken for decoration; and beside lines, dots. 0 draws nothing. */
function rankOf([command, ...words]: string[]): number {
  const isPainted =
    !PAINTS_NOTHING.test(command) ||
    (command === '\\path' && /^\[.*\b(draw|fill)\b/.test(words[0]));
  if (words.includes('controls')) return isPainted ? 4 : 3;
  if (words.some((word) => /^(--|-\||\|-|to|arc|plot|parabola|sin|cos|edge)$/.test(word)))
    return isPainted ? 2 : 0.5;
  return +(isPainted && words.some((word) => /^(circle|ellipse|rectangle|grid)$/.test(word)));
}

/** A style is read again at each use, so only its first options count, and only short ones. */
const styleIn = (brackets: string): Option[] =>
  optionsIn(brackets)
    .filter(([, value]) => value.length < 100)
    .slice(0, 20);

/** Reads the statements of a picture in order, keeping track of its scopes, styles and names. */
class Picture {
  readonly paths: Path[] = [];
  #page: Frame = { matrix: IDENTITY, unit: [1, 1], cm: 1, named: new Map() };
  /** A scope whose options could not be read is there as the reason. */
  #scopes: (Frame | string)[] = [];
  #styles = new Map<string, Option[]>();
  #points = 0;

  read(words: Word[]): void {
    for (let i = 0; i < words.length;) {
      const { text, line } = words[i++];
      const next = words[i]?.text ?? '';
      if (/^\\begin ?{(tikzpicture|scope)}|^\\tikz$/.test(text))
        this.#open(next[0] === '[' ? next : '', !text.includes('scope'));
      else if (/^\\end ?{(tikzpicture|scope)}/.test(text)) this.#scopes.pop();
      else if (text === '\\tikzset') this.#expand(words[i++]?.text ?? '');
      else if (text.startsWith('\\pgftransform'))
        this.#scopes.splice(-1, 1, `${text.slice(0, 40)} is not read.`);
      else if (text === '\\tikzstyle')
        this.#styles.set(next.slice(1, -1), styleIn(words[i + 2]?.text ?? ''));
      else if (PAINTS.test(text) || PAINTS_NOTHING.test(text) || this.#startsBare(words, i - 1)) {
        const start = i - 1;
        while (
          i < words.length &&
          !/^(;|\\end\b.*)$/.test(words[i].text) &&
          !PAINTS.test(words[i].text)
        )
          i++;
        this.#path(words.slice(start, i));
      } else if (text[0] === '{' && /\\(draw|path|fill)/.test(text)) {
        // The body of a loop or a macro, which may run any number of times.
        const rank = Math.max(2, rankOf(['', ...text.split(/\W+/)]));
        this.paths.push({ line, rank, fault: `Line ${line}: Loops and macros are not read.` });
      }
    }
  }

  /** A path may be pasted without its command. */
  #startsBare(words: Word[], i: number): boolean {
    return (
      /^[(+]/.test(words[i].text) &&
      /^(;|\[.*|\\begin.*)?$/.test(words[i - 1]?.text ?? '') &&
      !/^\\/.test(words[i - 2]?.text.replace(/^\\begin.*/, '') ?? '')
    );
  }

  /** Options, with each style replaced by what it stands for. */
  #expand = (brackets: string): Option[] =>
    optionsIn(brackets).flatMap(([key, value]): Option[] => {
      if (!key.endsWith('/.style')) return this.#styles.get(key) ?? [[key, value]];
      this.#styles.set(key.slice(0, -'/.style'.length), styleIn(value));
      return [['', '']];
    });

  #open(brackets: string, isPicture: boolean): void {
    const outer = isPicture ? this.#page : (this.#scopes.at(-1) ?? this.#page);
    try {
      this.#scopes.push(
        typeof outer === 'string'
          ? outer
          : (isPicture ? pictureFrame : withOptions)(outer, this.#expand(brackets)),
      );
    } catch (error) {
      if (!(error instanceof BezierError)) throw error;
      this.#scopes.push(error.message);
    }
  }

  #path(words: Word[]): void {
    const texts = words.map(({ text }) => text);
    const path: Path = {
      line: words[0].line,
      rank: rankOf(texts[0][0] === '\\' ? texts : ['', ...texts]),
    };
    const skipped = +(texts[0][0] === '\\' && !/^\\(node|coordinate)$/.test(texts[0]));
    const frame = this.#scopes.at(-1) ?? this.#page;
    let reader: PathReader | undefined;
    try {
      if (typeof frame === 'string') fail(frame);
      const operations = texts
        .slice(skipped)
        .map((text) => text.replace(/^\\(?=node$|coordinate$)/, ''));
      reader = new PathReader(operations, frame, this.#expand);
      path.figure = reader.read();
    } catch (error) {
      if (!(error instanceof BezierError)) throw error;
      const { line } = words[Math.max(0, skipped + (reader?.position ?? 0) - 1)];
      path.fault = `Line ${line}: ${error.message}`;
    }
    checkPointCount((this.#points += path.figure?.points.length ?? 0));
    if (path.rank) this.paths.push(path);
  }
}

/** TikZ: a path, a picture or a whole document. */
export const readTikz: Notation = (source) => {
  const text = dropComments(source.replace(/(?<!\\)%.*/g, '')).replace(
    /(\\tikz ?(\[[^[\]]*\])?\s*){/g,
    '$1',
  );
  if (!/\.\.\s*controls|\)\s*--\s*[+(]|\\draw\b|{tikzpicture}/.test(text)) return;
  const picture = new Picture();
  // A document's prose is no TikZ, but its styles are.
  const first = text.search(/\\(begin ?{tikzpicture}|tikz(set|style)\b)/);
  picture.read(wordsIn(first > 0 ? blank(text.slice(0, first)) + text.slice(first) : text));
  const rank = picture.paths.reduce((best, path) => Math.max(best, path.rank), 0);
  const chosen = picture.paths.filter((path) => path.rank === rank);
  const drawn = chosen.flatMap(({ figure }) => figure ?? []);
  if (!drawn.length) fail(chosen[0]?.fault ?? 'This TikZ picture has no path.');
  const pen = new Pen();
  for (const figure of drawn) pen.trace(figure);
  const others = picture.paths.filter((path) => path.rank < rank && path.rank >= 1);
  return withNotices(
    pen.finish(),
    others.length > 0 &&
      `Left out as decoration: ${others.length} ${others[1] ? 'paths, from' : 'path, on'} line ${others[0].line}.`,
    ...chosen
      .slice(0, 1000)
      .flatMap(
        ({ fault, figure }) => figure?.notices ?? (fault && `${fault} That path was left out.`),
      ),
  );
};
