import { defaultPalette } from '../render/plane/colors.js';
import { writeSVG } from '../render/plane/svg.js';
import { sceneOf, type Drawable } from '../scenes/all.js';
import { stillSheets } from '../scenes/still-drawing.js';
import { openingOf } from '../scenes/exercise/picture.js';
import { wordsOfScene, type DrawnScene } from '../scenes/scene-model.js';
import { stillLayout, stillScene } from '../scenes/still.js';

export { marks, registerLayer, type Layer } from '../scenes/registry.js';
export { registerLanguage } from '../strings/languages.js';

export interface PictureOptions {
  /** In CSS pixels. The default is 640. */
  width?: number;
  /** By default, that of the element's stage at this width. */
  height?: number;
  /** Unless the attributes have one. */
  lang?: string;
}

function drawnOf(
  tag: string,
  attributes: Record<string, unknown>,
): Drawable & { scene: DrawnScene } {
  const drawable = sceneOf(tag);
  return { ...drawable, scene: stillScene(drawable.model, attributes) };
}

/**
 * A scene as an SVG document, from its attributes. It needs no browser, and throws a `BezierError`
 * that names any attribute that is wrong. Of an exercise it draws the first question, unsolved.
 */
export function renderSVG(
  tag: string,
  attributes: Record<string, unknown> = {},
  { width = 640, height, lang = 'en' }: PictureOptions = {},
): string {
  const language = `${attributes.lang ?? lang}`;
  const { model, staging, scene } =
    tag === 'bezier-exercise' ? openingOf(attributes, language) : drawnOf(tag, attributes);
  const words = wordsOfScene(model, scene, language);
  const layout = stillLayout(model, staging, scene, words, [width, height]);
  const palette = defaultPalette(scene.theme === 'dark');
  const sheets = stillSheets(layout);
  return writeSVG(sheets, layout.size, palette, scene.label || words.say('name'));
}
