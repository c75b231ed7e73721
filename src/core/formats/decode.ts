import { fail } from '../error.js';
import { MAX_FILE_BYTES } from '../limits.js';

/** How some files that people bring begin, and the end of the message for each. */
const BINARIES = [
  ['%PDF', ' but PDF. Convert it to SVG.'],
  ['PK', ' but a workbook or a ZIP file. Save it as CSV or plain text.'],
  ['\x1f\x8b', ' but a compressed one, such as SVGZ. Save it uncompressed.'],
];

export function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) fail('The limit is 10 MB a file.');
}

/** The text of a file in UTF-8, UTF-16 (with or without a byte-order mark) or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  checkSize(bytes.length);
  // Digits and line ends in UTF-16 have a zero byte, whose place gives the byte order.
  const zero = bytes.indexOf(0);
  const bigEndian = bytes[0] === 0xfe || (bytes[0] !== 0xff && zero % 2 === 0);
  const encoding = zero < 0 ? 'utf-8' : bigEndian ? 'utf-16be' : 'utf-16le';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The code page cannot be known, but it affects only titles and names: digits are ASCII in all.
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  // eslint-disable-next-line no-control-regex
  if (/[\0-\b\x0e-\x19]/.test(text) || (zero >= 0 && !/\d/.test(text))) {
    const kind = BINARIES.find(([start]) =>
      String.fromCharCode(...bytes.slice(0, 4)).startsWith(start),
    );
    fail(`This is not a text file${kind?.[1] ?? '. Save it as CSV or plain text.'}`);
  }
  return text;
}
