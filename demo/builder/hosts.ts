import { html, type TemplateResult } from 'lit';
import { scriptTag, type Embedding, type Host } from '../../src/embed/snippets.js';

interface Guide {
  name: string;
  /** What the address field asks for. */
  address: string;
  steps(embedding: Embedding): TemplateResult[];
}

const file = (name: string): TemplateResult => html`<a href=${name} download>${name}</a>`;

const VIEWER_FILES = html`${file('embed.html')}, ${file('embed.js')} and
${file('bezier-elements.js')}`;

export const HOSTS: Record<Host, Guide> = {
  page: {
    name: 'Web page',
    address: 'Address of the script’s folder (empty if it is beside the page)',
    steps: ({ tag }) => [
      html`Put ${file(`${tag}.js`)} on your site, and give the address of its folder.`,
      html`Paste the snippet into the page’s HTML. More figures of this kind need only their tags.`,
    ],
  },
  moodle: {
    name: 'Moodle',
    address: 'Address of the script',
    steps: () => [
      html`In your course, add a <b>File</b> resource that students can reach, and upload
        ${file('bezier-elements.js')} to it. Once is enough for the whole course.`,
      html`Open the script from that resource, and give its address here.`,
      html`Edit a Page, Text block, Book or question. Choose <b>View → Source code</b>, paste the
        snippet and save.`,
    ],
  },
  forum: {
    name: 'Moodle forum',
    address: 'Address of embed.html',
    steps: () => [
      html`Upload ${VIEWER_FILES} into one <b>File</b> resource (not a Folder), with embed.html as
        its main file.`,
      html`Open embed.html from that resource, and give its address here.`,
      html`Paste the snippet into the post’s <b>Source code</b> view. It is a link that opens the
        figure; where an administrator has added the script to the site, the figure shows in its
        place.`,
    ],
  },
  canvas: {
    name: 'Canvas',
    address: 'Address of the folder with embed.html',
    steps: () => [
      html`Canvas runs no scripts, so put ${VIEWER_FILES} in one folder on any HTTPS host, and give
      its address.`,
      html`Edit a page, assignment or quiz. Switch to the HTML editor with <b>&lt;/&gt;</b>, paste
        the snippet and save.`,
    ],
  },
  markdown: {
    name: 'Markdown docs',
    address: 'Address of the script’s folder, such as /kit/',
    steps: ({ base }) => [
      html`Put ${file('bezier-elements.js')} among the site’s static files, and give the address of
      its folder.`,
      html`Have every page load <code>${scriptTag(base)}</code>. The setting is <code>head</code> in
        VitePress, <code>scripts</code> in Docusaurus, <code>extra_javascript</code> in MkDocs and
        <code>html_js_files</code> in Sphinx.`,
      html`Paste the snippet into the Markdown, with a blank line before and after it.`,
    ],
  },
};
