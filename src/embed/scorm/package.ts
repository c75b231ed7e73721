import { fail, quote } from '../../core/error.js';
import { escapeMarkup } from '../../render/plane/svg.js';
import { zip, type Files } from '../zip.js';

export interface ScormSource {
  tag: string;
  attributes: Record<string, string>;
  title: string;
  /** The text of a classic script that defines the tag. */
  script: string;
  /** The text of `dist/scorm.js`. */
  runtime: string;
  /** From 0 to 100. With it a finished quiz is passed or failed; without, it is completed. */
  passMark?: number;
}

/** The LMS keeps the work. Left in, a storage key would share it between a computer's users. */
export const LEFT_OUT = ['name', 'storage-key'];

/**
 * For the end of a package's page, which also needs a `.lesson-notice`. The pass mark is here and not
 * in the manifest: given a mastery score, Moodle passes or fails a student who only pauses.
 */
export const scormScripts = (passMark?: number): string => `<script src="elements.js"></script>
<script src="scorm.js" data-pass-mark="${passMark ?? ''}"></script>`;

const STYLES = `body { max-width: 860px; margin: auto; padding: 8px; font: 14px system-ui, sans-serif }
.lesson-notice:not(:empty) { position: sticky; bottom: 0; padding: 8px 16px; border-radius: 8px; background: #fef3c7; color: #451a03 }`;

function page({ tag, attributes, title, passMark }: ScormSource): string {
  const written = Object.entries(attributes)
    .filter(([name]) => !LEFT_OUT.includes(name))
    .map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`);
  return `<!doctype html>
<html lang="${escapeMarkup(attributes.lang || 'en')}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLES}</style>
<main>
<${tag}${written.join('')}>${escapeMarkup(title)}</${tag}>
</main>
<p class="lesson-notice" role="status"></p>
${scormScripts(passMark)}
</html>
`;
}

function manifest(title: string, files: string[]): string {
  // The standard allows a title 200 characters.
  const heading = `<title>${escapeMarkup([...title].slice(0, 200).join(''))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="bezier-elements" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      ${heading}
      <item identifier="item" identifierref="figure">${heading}</item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="figure" type="webcontent" adlcp:scormtype="sco" href="index.html">
      ${files.map((file) => `<file href="${escapeMarkup(file)}"/>`).join('')}
    </resource>
  </resources>
</manifest>
`;
}

/** The zip around a page that ends with `scormScripts`. `files` are that page, as index.html, and its pictures. */
export function scormZip(
  { title, script, runtime }: Pick<ScormSource, 'title' | 'script' | 'runtime'>,
  files: Files,
): Uint8Array {
  const content = { ...files, 'elements.js': script, 'scorm.js': runtime };
  return zip({ 'imsmanifest.xml': manifest(title, Object.keys(content)), ...content });
}

/** A SCORM 1.2 package that holds one scene or quiz, as the bytes of a zip. */
export function scormPackage(source: ScormSource): Uint8Array {
  const { tag, attributes, passMark = 0 } = source;
  for (const name of [tag, ...Object.keys(attributes)]) {
    if (!/^[a-z][a-z\d-]*$/.test(name) || name.startsWith('on')) {
      fail(`${quote(name)} is not the name of a tag or of one of its attributes.`);
    }
  }
  if (attributes.src) fail('A package cannot load "src". Give the geometry in "points".');
  if (!(passMark >= 0 && passMark <= 100)) fail('The pass mark must be from 0 to 100.');
  const titled = { ...source, title: source.title.trim() || tag };
  return scormZip(titled, { 'index.html': page(titled) });
}
