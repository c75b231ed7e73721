import { boxOf } from '../../box.js';
import { pointAt } from '../../curve/bernstein.js';
import { fail } from '../../error.js';
import { checkLimit, MAX_SVG_DEPTH, MAX_SVG_REUSES } from '../../limits.js';
import { compose, IDENTITY, shift, stretch, transform, type Matrix } from '../affine.js';
import { checkPointCount, type Figure } from '../notations/notation.js';
import { Pen } from '../notations/pen.js';
import { withNotices } from '../notices.js';
import { readPathData } from './path-data.js';
import { lengthOf, pathDataOf } from './shapes.js';
import { StyleSheet, type Style } from './styles.js';
import { fitBox, quantitiesIn, transformOf } from './transforms.js';
import { elementsIn, parseSvg, type XmlElement } from './xml.js';

/** What an element takes from those around it. */
interface Context {
  matrix: Matrix;
  /** Of the viewport, for percentages. */
  size: number[];
  inherited: Style;
  depth: number;
  /** The `<use>` that this element is the target of. */
  use?: Style;
  isReused?: boolean;
}

interface Shape {
  figure: Figure;
  hasPaint: boolean;
}

const INHERITED = [
  'fill',
  'stroke',
  'fill-opacity',
  'stroke-opacity',
  'stroke-width',
  'visibility',
];

/** The pen has y up. */
const FLIP = stretch(1, -1);

const isZero = (value?: string): boolean => parseFloat(value!) === 0;

const hasPaint = (style: Style): boolean =>
  ['fill', 'stroke'].some(
    (paint) =>
      !/^(none|transparent)/.test(style[paint]!) &&
      !isZero(style[`${paint}-opacity`]) &&
      !isZero(style[`${paint}-width`]),
  );

/** Whether `clip` is one upright rectangle around the shapes, as Figma puts around each frame. */
function isFramedBy(clip: Shape[], shapes: Shape[]): boolean {
  const { pieces = [], points } = clip[0]?.figure ?? {};
  const isUpright = pieces.every(([a, b, c]) => !c && (a[0] === b[0] || a[1] === b[1]));
  if (clip.length > 1 || !isUpright || pieces.length < 3 || pieces.length > 5) return false;
  const [low, high] = boxOf(points);
  const isInside = (value: number, axis: number): boolean =>
    Math.abs(2 * value - low[axis] - high[axis]) < 1.01 * (high[axis] - low[axis]);
  return shapes.every(({ figure }) =>
    figure.pieces?.every((piece) => [0, 0.5, 1].every((t) => pointAt(piece, t).every(isInside))),
  );
}

/** Finds the shapes that a browser would paint, each where it would paint it. */
class Drawing {
  readonly notices = new Set<string>();
  #file: string;
  #sheet = new StyleSheet();
  #byId = new Map<string, XmlElement>();
  #reuses = 0;
  #points = 0;

  constructor(file: string, roots: XmlElement[]) {
    this.#file = file;
    for (const root of roots) this.#index(root, 0);
    if (this.#sheet.isPartial) this.notices.add('Some CSS rules were not applied.');
  }

  shapesOf(element: XmlElement, outer: Context): Shape[] {
    const { tagName, attributes, children } = element;
    if (outer.depth > 2 * MAX_SVG_DEPTH) fail('A <use> in this SVG refers to itself.');
    if (outer.isReused) {
      // A large element counts for more, since it is read again.
      this.#reuses += 1 + (JSON.stringify(attributes).length >> 8) + (children.length >> 4);
      if (this.#reuses > MAX_SVG_REUSES) fail('The limit is 100,000 elements repeated by <use>.');
    }
    const style = this.#sheet.styleOf(element);
    if (style.display === 'none' || isZero(style.opacity)) return [];
    const inherited = { ...outer.inherited };
    for (const name of INHERITED) {
      if (style[name] && style[name] !== 'inherit') inherited[name] = style[name].slice(0, 20);
    }
    const data = pathDataOf(tagName, style, outer.size);
    if (/^(text|flowRoot|image|foreignObject)$/.test(tagName)) {
      this.notices.add(
        tagName === 'image' ? 'Pictures were left out.' : 'Text was left out. Convert it to paths.',
      );
    }
    const isViewport = tagName === 'svg' || (tagName === 'symbol' && outer.use);
    if (!data && !isViewport && !/^(g|a|switch|use)$/.test(tagName)) return [];
    const matrix = compose(outer.matrix, transformOf(style, outer.size));
    const context = { ...outer, matrix, inherited, depth: outer.depth + 1, use: undefined };
    const shapes = data
      ? this.#shape(data, context)
      : tagName === 'use'
        ? this.#reuse(style, context)
        : this.#children(element, isViewport ? viewportOf(style, outer.use, context) : context);
    if (shapes.length) this.#noteEffects(style, shapes, context);
    return shapes;
  }

  #index(element: XmlElement, depth: number): void {
    checkLimit(depth, MAX_SVG_DEPTH, 'levels of elements');
    const { id } = element.attributes;
    if (id && !this.#byId.has(id)) this.#byId.set(id, element);
    if (element.tagName === '_style') this.#sheet.add(element.children.join(''));
    for (const child of elementsIn(element.children)) this.#index(child, depth + 1);
  }

  #find(reference = ''): XmlElement | undefined {
    return this.#byId.get(/^(?:url\(["']?)?#([^"')]*)/.exec(reference)?.[1] ?? '');
  }

  #shape(data: string, { matrix, inherited }: Context): Shape[] {
    if (/hidden|collapse/.test(inherited.visibility!)) return [];
    const figure = readPathData(data, this.#file);
    checkPointCount((this.#points += figure.points.length));
    const placed = compose(FLIP, matrix, FLIP);
    const pen = new Pen();
    pen.move(transform(placed, figure.points[0]));
    pen.trace(figure, (point) => transform(placed, point));
    return [{ figure: pen.finish(), hasPaint: hasPaint(inherited) }];
  }

  #reuse(use: Style, context: Context): Shape[] {
    const target = this.#find(use.href ?? use['xlink:href']);
    if (!target) this.notices.add('A <use> of something outside this file was left out.');
    const [x = 0, y] = ['x', 'y'].map((name) => lengthOf(use, name, context.size));
    context.matrix = compose(context.matrix, shift(x, y));
    return target ? this.shapesOf(target, { ...context, use, isReused: true }) : [];
  }

  #children({ tagName, children }: XmlElement, context: Context): Shape[] {
    // Illustrator keeps its own data behind an extension that no browser has.
    const shown = elementsIn(children).filter(({ attributes }) => !attributes.requiredExtensions);
    const chosen =
      tagName === 'switch'
        ? shown.filter((child) => !/title|desc/.test(child.tagName)).slice(0, 1)
        : shown;
    return chosen.flatMap((child) => this.shapesOf(child, context));
  }

  #noteEffects(style: Style, shapes: Shape[], context: Context): void {
    const clip = this.#find(style['clip-path']);
    const frame = clip && this.#children(clip, { ...context, isReused: true });
    if (this.#find(style.mask) || (frame && !isFramedBy(frame, shapes))) {
      this.notices.add('Clipping and masks were not applied.');
    }
    if (['', '-start', '-mid', '-end'].some((place) => this.#find(style[`marker${place}`]))) {
      this.notices.add('Markers, such as arrowheads, were left out.');
    }
    if (style.transform && /fill|stroke/.test(style['transform-box']!)) {
      this.notices.add('transform-box was not applied.');
    }
  }
}

/** The context inside an `<svg>` or a `<symbol>`. The outermost keeps its own coordinates. */
function viewportOf(style: Style, use: Style = {}, context: Context): Context {
  const box = quantitiesIn(style.viewBox);
  const hasBox = box[2] > 0 && box[3] > 0;
  const isOutermost = context.depth === 1;
  if (isOutermost && hasBox) return { ...context, size: box.slice(2, 4) };
  const [x = 0, y] = ['x', 'y'].map((name) => lengthOf(style, name, context.size));
  const size = ['width', 'height'].map(
    (name, axis) => lengthOf(use[name] ? use : style, name, context.size) ?? context.size[axis],
  );
  if (isOutermost) return { ...context, size };
  const fit = hasBox ? fitBox(box, size, style.preserveAspectRatio ?? '') : IDENTITY;
  return {
    ...context,
    matrix: compose(context.matrix, shift(x, y), fit),
    size: hasBox ? box.slice(2, 4) : size,
  };
}

/** The outlines of all that an SVG file paints, as one path. */
export function readDrawing(text: string): Figure {
  const roots = parseSvg(text);
  const drawing = new Drawing(text, roots);
  const page = { matrix: IDENTITY, size: [300, 150], inherited: { stroke: 'none' }, depth: 0 };
  const all = roots.flatMap((root) => drawing.shapesOf(root, page));
  if (!all.length)
    fail(`This SVG has no path or shape that shows. ${[...drawing.notices].join(' ')}`.trim());
  // A drawing with no paint at all takes its colours from the page that it was copied out of.
  const shapes = all.some((shape) => shape.hasPaint) ? all.filter((shape) => shape.hasPaint) : all;
  const pen = new Pen();
  pen.move(shapes[0].figure.points[0]);
  for (const { figure } of shapes) pen.trace(figure);
  const isCut = /<svg\b/.test(text) && !text.includes('</svg');
  return withNotices(
    pen.finish(),
    ...drawing.notices,
    isCut && 'This SVG has no end tag, and may be cut short.',
  );
}
