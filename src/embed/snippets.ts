// Pure functions from a scene to the markup that shows it in each kind of host.
import { iframeCode, sceneLink } from '../components/share.js';
import { escapeMarkup } from '../render/plane/svg.js';
import type { Attributes } from './fragment.js';

export interface Embedding {
  tag: string;
  /** As `toAttributes` gives them. An empty value is a flag that is on. */
  attributes: Attributes;
  /** The accessible name, and what shows where no script runs. Editors drop empty placeholders. */
  text: string;
  /** Where the kit is: its folder, or the address of one of its scripts or of the viewer. */
  base: string;
  /** Of an iframe, in pixels. */
  height?: number;
}

/** `forum` is any cleaned text in Moodle. `markdown` leaves the script to the site's settings. */
export type Host = 'page' | 'moodle' | 'forum' | 'canvas' | 'markdown';

const DEFAULT_HEIGHT = 540;

/** These read best bare, whereas a bare `points` would look like a mistake. */
const FLAGS = ['readonly', 'fixed-count', 'closed', 'autoplay'];

/** The start of each emoticon, and of TeX, as Moodle's filters find them. */
const SYMBOLS =
  /[:;](?=[()]|-[()/DPIX]|o\))|[8VBPx^|}](?=-[.)oP[\]|])|\((?=(\w+| )\))|\\(?=[([])|\$(?=\$)/gi;

/** The same, and of each bare address. */
const FILTERED = RegExp(String.raw`${SYMBOLS.source}|[:;](?=//)|w(?=ww\.)`, 'gi');

/** Markup in whose text Moodle finds no emoticon, as it would in "B(n)". Addresses stay whole. */
export const withoutEmoticons = (markup: string): string =>
  markup.replace(/(?<=^|>)[^<]+/g, (text) => text.replace(SYMBOLS, '$&\u2060'));

/** Values that editors, filters and Markdown all leave alone. */
const isPlain = (value: string): boolean =>
  /^[\p{L}\p{N} ,.+/[\]_-]*$/u.test(value) && value.search(FILTERED) < 0;

/** URL encoding leaves hyphens and dots, and so `8-.` and `www.`, as they are. */
const percentEncoded = (query: string): string =>
  query.replace(/([8Vx])-(?=[.oP])/g, '$1%2D').replace(/(www)\./gi, '$1%2E');

/** Editors decode entities, so an invisible word joiner breaks up what a filter would match. */
const fallbackOf = ({ text, tag }: Embedding): string =>
  escapeMarkup((text.trim() || tag).replace(FILTERED, '$&\u2060'))
    // Vue and MDX would evaluate braces, and Markdown would read the rest.
    .replace(/[{}*_`[\]]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Line ends matter in a table of points, so they are kept, as entities. */
const write = (name: string, value: string): string =>
  ` ${name}="${value.replace(/[&<>"\p{Cc}]/gu, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** Where slash arguments are off, Moodle puts a file's path in the query. */
const PATH_IN_QUERY = /^(.*?\.php\?)(?:[^#]*&)?file=([^&#]*).*$/;

/** `base` with no query or fragment, but for a path that stands in its query. */
function pathOf(base: string): string {
  const [, page, path] = PATH_IN_QUERY.exec(base.trim()) ?? [];
  return page ? `${page}file=${path.replace(/%2F/gi, '/')}` : base.trim().replace(/[?#].*/, '');
}

/** The address of one of the kit's files. */
export function addressOf(base: string, file: string): string {
  const folder = pathOf(base).replace(/[^/]*\.(js|html)$/, '');
  return folder.replace(/[^/]$/, '$&/') + file;
}

/** Loads the script that `base` names, if it names one, and otherwise `file` beside it. */
export function scriptTag(base: string, file = 'bezier-elements.js'): string {
  const named = /[^/]*\.js$/.exec(pathOf(base))?.[0];
  // embed.js lies beside the kit and is easily taken for it, but it defines no tag.
  const script = named && named !== 'embed.js' ? named : file;
  return `<script defer${write('src', addressOf(base, script))}></script>`;
}

export function viewerLink({ tag, attributes, base }: Embedding): string {
  return addressOf(base, 'embed.html') + percentEncoded(sceneLink('', tag, attributes));
}

export function tagForm({ tag, attributes, text }: Embedding): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    !value && FLAGS.includes(name) ? ` ${name}` : write(name, value),
  );
  return `<${tag}${written.join('')}>${escapeMarkup(text)}</${tag}>`;
}

/** Values that a host might rewrite go together, URL-encoded, in `data-encoded`. */
export function dataAttributes(attributes: Attributes): string {
  const encoded = new URLSearchParams();
  let written = '';
  for (const [name, value] of Object.entries(attributes)) {
    if (isPlain(value)) written += write(`data-${name}`, value);
    else encoded.set(name, value);
  }
  return `${encoded}` ? written + write('data-encoded', percentEncoded(`${encoded}`)) : written;
}

/** An `id` goes on the div itself, where a cue's link finds it. `content` is markup. */
function div(classes: string, { id, ...attributes }: Attributes, content: string): string {
  return `<div class="${classes}"${id ? write('id', id) : ''}${dataAttributes(attributes)}>${content}</div>`;
}

export const divForm = (embedding: Embedding): string =>
  div(embedding.tag, embedding.attributes, fallbackOf(embedding));

/** Moodle's editor would copy an editable div, figure and all, for each new line typed below it. `my-3` is its themes' margin. */
export const moodleDiv = (tag: string, attributes: Attributes, content: string): string =>
  div(`${tag} mceNonEditable my-3`, attributes, content);

/**
 * Outside the div, the script would look like an empty line in the editor, and be deleted as one. The
 * paragraph gives the teacher somewhere to go on typing.
 */
const moodleForm = (scene: Embedding): string =>
  `${moodleDiv(scene.tag, scene.attributes, fallbackOf(scene) + scriptTag(scene.base))}\n<p>&nbsp;</p>`;

export const linkForm = (embedding: Embedding): string =>
  `<a class="bezier-embed"${write('href', viewerLink(embedding))}>${fallbackOf(embedding)}</a>`;

/** A page cannot read the title of its frame, so the text goes into the address as well. */
export function iframeForm(embedding: Embedding): string {
  const { tag, height = DEFAULT_HEIGHT } = embedding;
  const label = embedding.text.trim();
  const attributes = { ...(label && { label }), ...embedding.attributes };
  const title = (label || tag).replace(FILTERED, '$&\u2060').replace(/[<>]/g, ' ');
  return iframeCode(viewerLink({ ...embedding, attributes }), title, height);
}

const SNIPPETS: Record<Host, (embedding: Embedding) => string> = {
  page: (scene) => `${scriptTag(scene.base, `${scene.tag}.js`)}\n${tagForm(scene)}`,
  moodle: moodleForm,
  forum: linkForm,
  canvas: iframeForm,
  markdown: divForm,
};

export const snippetFor = (host: Host, embedding: Embedding): string => SNIPPETS[host](embedding);

/**
 * One HTML file that needs nothing else. `script` is the text of `<tag>.js` or of
 * `bezier-elements.js`. A `base` on the web serves only as the target of "Copy link".
 */
export function standalonePage(embedding: Embedding, script: string): string {
  const { attributes, base, tag, text } = embedding;
  const viewer = /^https?:/.test(base)
    ? `<link rel="bezier-viewer"${write('href', addressOf(base, 'embed.html'))}>\n`
    : '';
  const scheme = /^(light|dark)$/.test(attributes.theme) ? attributes.theme : 'light dark';
  return `<!doctype html>
<html${write('lang', attributes.lang || 'en')}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${scheme}">
<title>${escapeMarkup(text.trim() || tag)}</title>
<link rel="icon" href="data:,">
${viewer}<style>body { max-width: 960px; margin: auto; padding: 8px; font-family: system-ui, sans-serif }</style>
</head>
<body>
<main>${tagForm(embedding)}</main>
<script>${script.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>
</body>
</html>
`;
}
