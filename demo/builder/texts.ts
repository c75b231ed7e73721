// The site's own files as text, for downloads that hold them.
async function fetched(file: string): Promise<string> {
  const response = await fetch(file).catch(() => undefined);
  if (!response) throw new Error(`${file} could not be fetched. Is the site still running?`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  const text = await response.text();
  if (/^\s*</.test(text))
    throw new Error(`A web page came back for ${file}, perhaps a login page.`);
  return text;
}

/** A page opened from disk cannot fetch, so the build leaves the texts in a script for it. */
const carried = (): Promise<Record<string, string>> =>
  new Promise((resolve, reject) => {
    const carrier = document.head.appendChild(document.createElement('script'));
    carrier.onload = (): void => {
      resolve(JSON.parse(carrier.dataset.texts!));
      carrier.remove();
    };
    carrier.onerror = (): void => reject(new Error('site/texts.js is missing from this folder.'));
    carrier.src = 'site/texts.js';
  });

/** `file` is a path from the builder's page. */
export async function textOf(file: string): Promise<string> {
  if (location.protocol !== 'file:') return fetched(file);
  const texts = await carried();
  if (!Object.hasOwn(texts, file)) throw new Error(`${file} is not part of this site.`);
  return texts[file];
}
