import { SCENES } from '../../scenes/all.js';

const isAlwaysPlane = (tag: string): boolean =>
  SCENES.some(({ model }) => model.tag === tag && 'aspect' in model.fields);

/** The text of bezier-elements.js, with the add-on that it would fetch for a figure in space. */
export async function wholeKit(
  tags: string[],
  script: (file: string) => Promise<string>,
): Promise<string> {
  const files = [...(tags.every(isAlwaysPlane) ? [] : ['bezier-webgl.js']), 'bezier-elements.js'];
  return (await Promise.all(files.map((file) => script(file)))).join('\n');
}
