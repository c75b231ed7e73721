import { Tokenizer } from 'parse5';

export interface StartTag {
  name: string;
  attributes: Record<string, string>;
  selfClosing: boolean;
  /** In characters, from `<` to `>`. */
  length: number;
}

/** The start tag that `html` begins with, as a browser reads it. Undefined if it never ends. */
export function readStartTag(html: string): StartTag | undefined {
  let tag: StartTag | undefined;
  const stop = (): void => tokenizer.pause();
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag({ tagName, attrs, selfClosing, location }) {
        const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
        tag = { name: tagName, attributes, selfClosing, length: location!.endOffset };
        stop();
      },
      onEndTag: stop,
      onComment: stop,
      onDoctype: stop,
      onEof: stop,
      onCharacter: stop,
      onNullCharacter: stop,
      onWhitespaceCharacter: stop,
    },
  );
  tokenizer.write(html, true);
  return tag;
}
