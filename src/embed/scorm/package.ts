import { strToU8, zipSync } from 'fflate';
import { fail, quote } from '../../core/error.js';
import { escapeMarkup } from '../../render/plane/svg.js';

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
const LEFT_OUT = ['name', 'storage-key'];

/** A zip records local time. Fixing it makes the same source give the same bytes. */
const MODIFIED = '2000-01-01T12:00:00';

function page({ tag, attributes, title }: ScormSource): string {
  const written = Object.entries(attributes)
    .filter(([name]) => !LEFT_OUT.includes(name))
    .map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`);
  return `<!doctype html>
<html lang="${escapeMarkup(attributes.lang || 'en')}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>body { max-width: 860px; margin: auto; padding: 8px; font: 14px system-ui, sans-serif }</style>
<main>
<${tag}${written.join('')}>${escapeMarkup(title)}</${tag}>
<p role="status"></p>
</main>
<script src="elements.js"></script>
<script src="scorm.js"></script>
</html>
`;
}

function manifest({ title, passMark }: ScormSource, files: string[]): string {
  // The standard allows a title 200 characters.
  const heading = `<title>${escapeMarkup([...title].slice(0, 200).join(''))}</title>`;
  const mastery =
    passMark === undefined
      ? ''
      : `<adlcp:masteryscore>${Math.round(passMark)}</adlcp:masteryscore>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="bezier-elements" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      ${heading}
      <item identifier="item" identifierref="figure">${heading}${mastery}</item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="figure" type="webcontent" adlcp:scormtype="sco" href="index.html">
      ${files.map((file) => `<file href="${file}"/>`).join('')}
    </resource>
  </resources>
</manifest>
`;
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
  const content = {
    'index.html': page(titled),
    'elements.js': source.script,
    'scorm.js': source.runtime,
  };
  const files = { 'imsmanifest.xml': manifest(titled, Object.keys(content)), ...content };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    { mtime: MODIFIED },
  );
}
