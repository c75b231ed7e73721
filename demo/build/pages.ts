// Every file of the site but its scripts. This runs in Node, after the kit's own scripts are built.
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { OLDEST_BROWSERS } from '../../src/components/browser-support.js';
import type { PictureFile } from '../../src/lesson/files.js';
import { DARK_POINT_COLORS } from '../../src/lesson/formula.js';
import { CONTENT_STYLES } from '../../src/lesson/page/styles.js';
import { tagForm } from '../../src/lesson/render.js';
import type { Figure } from '../../src/lesson/lesson.js';
import type { Target } from '../../src/lesson/target.js';
import { TAGS } from '../../src/tags.js';
import { chapterFiles, chapterId, CHAPTERS, course } from './course.js';
import { gallery } from './gallery.js';

interface Page {
  /** Its folder in demo/. */
  name: string;
  file: string;
  link: string;
  title: string;
  description: string;
  /** What fills the blanks in its page.html. */
  parts?(target: Target): Record<string, string>;
}

type Files = Record<string, string | Uint8Array>;

const PAGES: Page[] = [
  {
    name: 'course',
    file: 'index.html',
    link: 'Course',
    title: 'From a straight line to a teapot',
    description: 'A short course on Bézier curves, splines and surfaces, in live figures.',
    parts: course,
  },
  {
    name: 'scenes',
    file: 'scenes.html',
    link: 'Gallery',
    title: 'Gallery',
    description: 'Every figure and exercise of the kit, to try and to take.',
    parts: gallery,
  },
  {
    name: 'builder',
    file: 'builder.html',
    link: 'Builder',
    title: 'Build a figure or a lesson',
    description:
      'Make a figure, quiz or lesson for a web page, Moodle, Canvas or a documentation site.',
  },
];

const STYLES = ['base', 'code', 'course', 'scenes', 'builder', 'editor'];

/** The scripts that no download holds. */
const NEVER_PACKED = ['cli', 'embed', ...TAGS].map((name) => `${name}.js`);

const read = (path: string): string => readFileSync(path, 'utf8');

const fill = (template: string, parts: Record<string, string>): string =>
  template.replace(
    /<!-- (\w+) -->|{{(\w+)}}/g,
    (_, block?: string, word?: string) => parts[block ?? word!],
  );

function renderPage({ parts, ...page }: Page, target: Target): string {
  const links = PAGES.map(
    ({ file, link }) =>
      `<a href="${file}"${file === page.file ? ' aria-current="page"' : ''}>${link}</a>`,
  );
  const main = fill(read(`demo/${page.name}/page.html`), parts?.(target) ?? {});
  return fill(read('demo/layout.html'), {
    ...page,
    browsers: OLDEST_BROWSERS,
    links: links.join(''),
    main,
  });
}

function styleSheet(): string {
  const css = [
    CONTENT_STYLES,
    `@media screen and (prefers-color-scheme: dark) { :root { ${DARK_POINT_COLORS} } }`,
    ...STYLES.map((name) => read(`demo/styles/${name}.css`)),
  ];
  return transformSync(css.join('\n'), { loader: 'css', minify: true }).code;
}

/** A page opened from disk cannot fetch a file's text, but it can run a script that holds it. */
function textCarrier(chapters: Record<string, string>): string {
  const scripts = readdirSync('dist')
    .filter((file) => file.endsWith('.js') && !NEVER_PACKED.includes(file))
    .map((file) => [file, read(`dist/${file}`)]);
  const texts = { ...Object.fromEntries(scripts), ...chapters };
  return `document.currentScript.dataset.texts = ${JSON.stringify(JSON.stringify(texts))};\n`;
}

/** A long page has many pictures, and needs none that its script replaces first. */
const wrap = (figure: Figure, inside: string): string =>
  tagForm(figure, inside.replaceAll('<img ', '<img loading="lazy" '));

/** By their paths in dist/. */
export function siteFiles(): Files {
  const pictures: Files = {};
  const store = ({ name, bytes }: PictureFile): string => {
    pictures[`site/pictures/${name}`] = bytes;
    return `site/pictures/${name}`;
  };
  const pages = PAGES.map((page) => [
    page.file,
    renderPage(page, { lang: 'en', followsScheme: true, store, wrap }),
  ]);
  const chapters = Object.fromEntries(
    chapterFiles().map((file) => [
      `site/chapters/${chapterId(file)}.md`,
      read(`${CHAPTERS}/${file}`),
    ]),
  );
  return {
    ...Object.fromEntries(pages),
    ...pictures,
    ...chapters,
    'site/style.css': styleSheet(),
    'site/icon.svg': read('demo/icon.svg'),
    'site/texts.js': textCarrier(chapters),
  };
}
