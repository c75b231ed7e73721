import { transformSync } from 'esbuild';

/** @import { AstNode, Plugin } from 'rollup' */
/** @typedef {AstNode & { tag: { name: string }, quasi: { quasis: Quasi[] } }} TaggedTemplate */
/** @typedef {{ start: number, value: { raw: string } }} Quasi */

/**
 * @param {AstNode} node
 * @returns {Generator<AstNode>}
 */
function* nodesOf(node) {
  yield node;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* nodesOf(child);
  }
}

/** @type {Record<string, (text: string, whole: boolean) => string>} */
const squeeze = {
  // A CSS escape, such as esbuild would write for ✓, is an invalid one in a template, and voids it.
  css: (text, whole) =>
    whole
      ? transformSync(text, { loader: 'css', minify: true, charset: 'utf8' }).code.trim()
      : text,
  // Prettier breaks lines only where white space is already there or does not matter.
  html: (text) => text.replace(/\s*\n\s*(?=\/?>)/g, '').replace(/\s*\n\s*/g, ' '),
};

/** @type {(node: AstNode) => node is TaggedTemplate} */
const isTemplate = (node) => node.type === 'TaggedTemplateExpression';

/**
 * Minifies Lit's `css` and `html` templates, which a JavaScript minifier has to leave alone.
 * @type {() => Plugin}
 */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html)`/.test(code)) return null;
    const edits = [...nodesOf(this.parse(code))]
      .filter(isTemplate)
      .filter(({ tag }) => tag.name in squeeze)
      .flatMap(({ tag, quasi: { quasis } }) =>
        quasis.map(({ start, value: { raw } }) => {
          // Parsers differ on whether a quasi starts at its delimiter.
          const from = code.indexOf(raw, start);
          return { from, to: from + raw.length, text: squeeze[tag.name](raw, quasis.length === 1) };
        }),
      );
    for (const { from, to, text } of edits.sort((a, b) => b.from - a.from)) {
      code = code.slice(0, from) + text + code.slice(to);
    }
    return { code, map: null };
  },
});
