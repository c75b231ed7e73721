// A lesson as plain data. `parseLesson` reads it from Markdown, and `writeLesson` writes it back.
import { BezierError } from '../core/error.js';

/** Prose, with its maths, pictures and cues. */
export interface Prose {
  kind: 'prose';
  markdown: string;
  /** Where it starts in the file, from 1. */
  line: number;
}

/** One of the kit's tags. */
export interface Figure {
  kind: 'figure';
  tag: string;
  /** As written, `id` among them. An empty value is a flag that is on. */
  attributes: Record<string, string>;
  /** What stands inside the tag: an exercise's prompt in Markdown, or a scene's name as text. */
  content: string;
  line: number;
  contentLine: number;
}

export type Block = Prose | Figure;

export interface Chapter {
  /** In Markdown. It is empty for what stands before the first `##`. */
  title: string;
  line: number;
  blocks: Block[];
}

export interface Lesson {
  /** In Markdown. */
  title: string;
  titleLine: number;
  /** The `name: value` lines between `---` at the top of the file. The kit reads `lang`. */
  settings: Record<string, string>;
  chapters: Chapter[];
}

export const EXERCISE_TAG = 'bezier-exercise';

export const languageOf = ({ settings }: Lesson): string => settings.lang || 'en';

export const isExercise = ({ tag }: { tag: string }): boolean => tag === EXERCISE_TAG;

export const blocksOf = ({ chapters }: Lesson): Block[] => chapters.flatMap(({ blocks }) => blocks);

export const figuresOf = (lesson: Lesson): Figure[] =>
  blocksOf(lesson).filter((block) => block.kind === 'figure');

export const exercisesOf = (lesson: Lesson): Figure[] => figuresOf(lesson).filter(isExercise);

export const mapBlocks = (lesson: Lesson, change: (block: Block) => Block): Lesson => ({
  ...lesson,
  chapters: lesson.chapters.map((chapter) => ({ ...chapter, blocks: chapter.blocks.map(change) })),
});

/** A mistake in a lesson. Its message starts with the line. */
export class LessonError extends BezierError {
  readonly line: number;
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`Line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}

export function failAt(line: number, reason: string): never {
  throw new LessonError(line, reason);
}

/** Runs `work`, and gives whatever bad input it meets this line. */
export function atLine<Result>(line: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof LessonError || !(error instanceof BezierError)) throw error;
    return failAt(line, error.message);
  }
}

export const countLineEnds = (text: string): number => text.split('\n').length - 1;
