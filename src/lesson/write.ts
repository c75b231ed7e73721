import { isExercise, type Block, type Figure, type Lesson } from './lesson.js';

const entities = (text: string, signs: RegExp): string =>
  text.replace(signs, (sign) => `&#${sign.charCodeAt(0)};`);

/** Line ends matter in a table of points, so they are kept, as entities. */
export const writeAttributes = (attributes: Record<string, string>): string =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}${value && `="${entities(value, /[&<>"\p{Cc}]/gu)}"`}`)
    .join('');

export function writeFigure(figure: Pick<Figure, 'tag' | 'attributes' | 'content'>): string {
  const { tag, attributes, content } = figure;
  const inside = isExercise(figure) && content ? `\n${content}\n` : content;
  return `<${tag}${writeAttributes(attributes)}>${inside}</${tag}>`;
}

const writeBlock = (block: Block): string =>
  block.kind === 'prose' ? block.markdown : writeFigure(block);

/** The Markdown that `parseLesson` reads back as `lesson`. */
export function writeLesson({ title, settings, chapters }: Lesson): string {
  const written = Object.entries(settings).map(([name, value]) => `${name}: ${value}\n`);
  const parts = [
    written.length ? `---\n${written.join('')}---` : '',
    title && `# ${title}`,
    ...chapters.flatMap((chapter, index) => [
      chapter.title || index ? `## ${chapter.title}` : '',
      ...chapter.blocks.map(writeBlock),
    ]),
  ];
  return `${parts.filter((part) => part.trim()).join('\n\n')}\n`;
}
