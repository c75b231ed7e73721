import { html, type TemplateResult } from 'lit';
import { HIDING_WARNING } from '../../src/embed/address.js';
import { scriptTag, type Embedding, type Host } from '../../src/embed/snippets.js';

interface Guide {
  name: string;
  /** What the address field asks for. */
  address: string;
  steps(embedding: Embedding): TemplateResult[];
}

/** Links that download them, as "a, b and c". */
const files = (...names: string[]): TemplateResult[] =>
  names.map((name, index) => {
    const before = index ? (index < names.length - 1 ? ', ' : ' and ') : '';
    return html`${before}<a href=${name} download>${name}</a>`;
  });

const KIT = ['bezier-elements.js', 'bezier-webgl.js'];
const VIEWER = ['embed.html', 'embed.js', ...KIT];

const copyAddressOf = (name: string): TemplateResult =>
  html`Set the resource’s <b>Appearance → Display</b> to <b>Open</b>. Open it from the course page,
    and copy the address of ${name} to here.`;

const WARNING = html`<strong class="warning">${HIDING_WARNING}</strong>`;

export const HOSTS: Record<Host, Guide> = {
  page: {
    name: 'Web page',
    address: 'Address of the script’s folder (empty if it is beside the page)',
    steps: ({ tag }) => [
      // The curve's small script fetches the whole kit for what it lacks.
      html`Put ${files(`${tag}.js`, ...(tag === 'bezier-curve' ? ['bezier-elements.js'] : []))} on
      your site, and give the address of the folder.`,
      html`Paste the snippet into the page’s HTML. More figures of this kind need only their tags.`,
    ],
  },
  moodle: {
    name: 'Moodle',
    address: 'Address of bezier-elements.js',
    steps: () => [
      html`In your course, add a <b>File</b> resource and upload ${files(...KIT)} to it, with the
        first as its main file. Once is enough for the whole course. ${WARNING}`,
      copyAddressOf('bezier-elements.js'),
      html`Edit a Page, Text block or Book. Choose <b>View → Source code</b>, paste the snippet and
        save. Or skip all this: <a href="#lesson">a lesson</a> goes into Moodle in one upload, and
        its questions can earn marks.`,
    ],
  },
  forum: {
    name: 'Moodle forum',
    address: 'Address of embed.html',
    steps: () => [
      html`Upload ${files(...VIEWER)} into one <b>File</b> resource (not a Folder), with embed.html
        as its main file. ${WARNING}`,
      copyAddressOf('embed.html'),
      html`Paste the snippet into the post’s <b>Source code</b> view. It is a link that opens the
        figure; where an administrator has added the script to the site, the figure shows in its
        place.`,
    ],
  },
  canvas: {
    name: 'Canvas',
    address: 'Address of the folder with embed.html',
    steps: () => [
      html`Canvas runs no scripts, so put ${files(...VIEWER)} in one folder on any HTTPS host, and
      give its address.`,
      html`Edit a page, assignment or quiz. Switch to the HTML editor with <b>&lt;/&gt;</b>, paste
        the snippet and save.`,
    ],
  },
  markdown: {
    name: 'Markdown docs',
    address: 'Address of the script’s folder, such as /kit/',
    steps: ({ base }) => [
      html`Put ${files(...KIT)} among the site’s static files, and give the address of their folder.`,
      html`Have every page load <code>${scriptTag(base)}</code>. The setting is <code>head</code> in
        VitePress, <code>scripts</code> in Docusaurus, <code>extra_javascript</code> in MkDocs and
        <code>html_js_files</code> in Sphinx.`,
      html`Paste the snippet into the Markdown, with a blank line before and after it.`,
    ],
  },
};
