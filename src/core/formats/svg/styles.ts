import type { XmlElement } from './xml.js';

/** An element's attributes and CSS properties, by name. */
export type Style = Record<string, string | undefined>;

/** What a style sheet may say that changes which shapes show, or where. */
const RELEVANT =
  /^(display|visibility|transform(-origin|-box)?|(fill|stroke)(-opacity|-width)?|opacity|clip-path|mask|marker(-start|-mid|-end)?)$/;

interface Rule {
  order: number;
  style: Style;
}

function declarationsIn(text: string): Style {
  const pairs = text
    .replaceAll('!important', '')
    .split(';')
    .map((part) => part.split(':').map((word) => word.trim()));
  return Object.fromEntries(pairs.filter(([name, value]) => value && RELEVANT.test(name)));
}

/** The rules of a drawing's `<style>` elements that select by one tag, class or id. */
export class StyleSheet {
  /** A rule that could not be applied hides or moves something. */
  isPartial = false;
  #rules = new Map<string, Rule>();
  #count = 0;

  add(css: string): void {
    let depth = 0;
    for (const block of css.replace(/\/\*[^]*?(\*\/|$)/g, '').split('}')) {
      const [head, body, ...deeper] = block.split('{');
      // What stands inside @media or @keyframes holds only at times.
      const isPlain = !depth && body && !deeper.length;
      depth = Math.max(0, depth + deeper.length - +(body === undefined));
      if (!isPlain) continue;
      // A rule is read again for each element, so its values have to be short.
      const style = declarationsIn(body.replace(/[^;]+/g, (part) => part.slice(0, 500)));
      for (const selector of head
        .split(';')
        .at(-1)!
        .split(',')
        .map((word) => word.trim())) {
        if (/^([.#]?[\w-]+|\*)$/.test(selector)) {
          const earlier = this.#rules.get(selector)?.style;
          this.#rules.set(selector, { order: this.#count++, style: { ...earlier, ...style } });
        } else if (!selector.includes(':'))
          this.isPartial ||= /none|hidden|transform/.test(JSON.stringify(style));
      }
    }
  }

  /** In CSS's order: attributes, then rules from the general to the particular, then `style`. */
  styleOf({ tagName, attributes }: XmlElement): Style {
    const classes = attributes.class?.split(/\s+/).map((name) => `.${name}`) ?? [];
    const rules = [['*'], [tagName], classes, [`#${attributes.id}`]].flatMap((selectors) =>
      selectors
        .flatMap((selector) => this.#rules.get(selector) ?? [])
        .sort((a, b) => a.order - b.order),
    );
    const style = { ...attributes } as Style;
    for (const rule of rules) Object.assign(style, rule.style);
    return Object.assign(style, declarationsIn(attributes.style ?? ''));
  }
}
