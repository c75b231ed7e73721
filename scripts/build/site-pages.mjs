// Puts the site's pages together from demo/: one layout, and the course from its chapters.
import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  {
    name: 'course',
    file: 'index.html',
    link: 'Course',
    title: 'From a straight line to a teapot',
    description: 'A short course on Bézier curves, splines and surfaces, in live figures.',
  },
  {
    name: 'scenes',
    file: 'scenes.html',
    link: 'Scenes',
    title: 'The five scenes',
    description: 'A curve, splines, a stroke fitter, a surface and patches to play with.',
  },
  {
    name: 'builder',
    file: 'builder.html',
    link: 'Builder',
    title: 'Build a figure',
    description: 'Make a figure or quiz for a web page, Moodle, Canvas or a documentation site.',
  },
];

const read = (path) => readFileSync(`demo/${path}`, 'utf8');

const fill = (template, parts) =>
  template.replace(/<!-- (\w+) -->|{{(\w+)}}/g, (_, block, word) => parts[block ?? word]);

function contentsEntry(chapter) {
  const [id, sketch, title] = [/id="(.+?)"/, /data-sketch="(.+?)"/, /<h2>(.+?)<\/h2>/].map(
    (pattern) => pattern.exec(chapter)[1],
  );
  const steps = chapter.match(/class="step"/g).length;
  return `<li><a href="#${id}"><svg viewBox="0 0 96 48" aria-hidden="true"><path d="${sketch}"/></svg><b>${title}</b> <span>${steps} steps and an exercise</span></a></li>`;
}

function course() {
  const chapters = readdirSync('demo/course/chapters')
    .sort()
    .map((file) => read(`course/chapters/${file}`));
  return { contents: chapters.map(contentsEntry).join(''), chapters: chapters.join('') };
}

export function renderPage(page) {
  const links = PAGES.map(
    ({ file, link }) =>
      `<a href="${file}"${file === page.file ? ' aria-current="page"' : ''}>${link}</a>`,
  );
  const main = fill(read(`${page.name}/page.html`), course());
  return fill(read('layout.html'), { ...page, links: links.join(''), main });
}
