// What a lesson's text refers to.
import { blocksOf, isExercise, type Lesson } from './lesson.js';
import { tokensOf } from './syntax/markdown.js';
import { placedTokens, type Placed } from './syntax/place.js';

/** The tokens of one type in all the prose and prompts. */
export const tokensIn = (lesson: Lesson, type: string): Placed[] =>
  blocksOf(lesson)
    .flatMap((block) => {
      const [text, line] =
        block.kind === 'prose'
          ? [block.markdown, block.line]
          : [isExercise(block) ? block.content : '', block.contentLine];
      return [...placedTokens(tokensOf(text, line), line)];
    })
    .filter(({ token }) => token.type === type);

export interface Reference {
  address: string;
  line: number;
}

/** The pictures in the text, and those that figures trace. */
export const picturesIn = (lesson: Lesson): Reference[] => [
  ...tokensIn(lesson, 'image').map(({ token, line }) => ({
    address: `${token.attrGet('src')}`,
    line,
  })),
  ...blocksOf(lesson).flatMap((block) =>
    block.kind === 'figure' && block.attributes.image
      ? [{ address: block.attributes.image, line: block.line }]
      : [],
  ),
];
