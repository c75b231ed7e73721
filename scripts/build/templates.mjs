import { transformSync } from 'esbuild';

function* nodesOf(node) {
  yield node;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* nodesOf(child);
  }
}

const squeeze = {
  css: (text, whole) =>
    whole ? transformSync(text, { loader: 'css', minify: true }).code.trim() : text,
  // Prettier breaks lines only where white space is already there or does not matter.
  html: (text) => text.replace(/\s*\n\s*(?=\/?>)/g, '').replace(/\s*\n\s*/g, ' '),
};

/** Minifies Lit's `css` and `html` templates, which a JavaScript minifier has to leave alone. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html)`/.test(code)) return null;
    const edits = [...nodesOf(this.parse(code))]
      .filter(({ type, tag }) => type === 'TaggedTemplateExpression' && squeeze[tag.name])
      .flatMap(({ tag, quasi: { quasis } }) =>
        quasis.map(({ start, value: { raw } }) => {
          // Parsers differ on whether a quasi starts at its delimiter.
          const from = code.indexOf(raw, start);
          return [from, from + raw.length, squeeze[tag.name](raw, quasis.length === 1)];
        }),
      );
    for (const [from, to, text] of edits.sort((a, b) => b[0] - a[0])) {
      code = code.slice(0, from) + text + code.slice(to);
    }
    return { code, map: null };
  },
});
