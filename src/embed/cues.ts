// `<a class="bezier-cue" href="#figure" data-t="1/3" data-highlight="P1">` ties prose to a figure.
import { TAGS } from '../tags.js';
import { dataOf } from './fragment.js';

const CUE = 'a.bezier-cue';

interface Cued extends Element {
  highlight: string | null;
  cue?(attributes: object): void;
}

/** The id may be on the figure's tag, or on a div around it. */
function figureOf(cue: HTMLAnchorElement): Cued | undefined {
  const id = cue.getAttribute('href')?.split('#')[1] ?? '';
  const target = document.getElementById(id) ?? document.getElementById(decodeURI(id));
  return (target?.querySelector(`${TAGS}`) ?? target ?? undefined) as Cued | undefined;
}

function press(cue: HTMLAnchorElement, figure: Cued, event: Event): void {
  // Another copy of the script may have been first.
  if (event.defaultPrevented) return;
  event.preventDefault();
  figure.scrollIntoView({ block: 'nearest' });
  figure.cue!({ ...dataOf(cue), highlight: undefined });
}

/** The cue under the pointer comes before the one with the focus, and both before the author's own. */
function light(_: HTMLAnchorElement, figure: Cued): void {
  const cue = [':hover', ':focus']
    .map((state) => document.querySelector<HTMLAnchorElement>(CUE + state))
    .find((cue) => cue && figureOf(cue) === figure);
  figure.highlight = (cue && dataOf(cue).highlight) ?? figure.getAttribute('highlight');
}

/** A cue whose figure is missing, or not running, stays the link that it is. */
export function watchCues(): void {
  // A tap gives mouse events too, and unlike pointer events they leave the points lit.
  for (const type of ['click', 'mouseover', 'mouseout', 'focusin', 'focusout']) {
    const respond = type === 'click' ? press : light;
    const listener = (event: Event): void => {
      const cue = (event.target as Element).closest?.<HTMLAnchorElement>(CUE);
      const figure = cue && !cue.isContentEditable && figureOf(cue);
      if (figure && figure.cue) respond(cue, figure, event);
    };
    // On the way down, before a documentation site's router takes the link.
    addEventListener(type, listener, true);
  }
}
