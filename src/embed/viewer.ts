// The script of embed.html. It runs after bezier-elements.js, and shows the scene in the fragment.
import { isSupportedBrowser, OLDEST_BROWSERS } from '../components/browser-support.js';
import { quote } from '../core/error.js';
import { TAGS } from '../tags.js';
import { createScene, foreignFile, linkAttributes, readFragment } from './fragment.js';
import { reportHeight } from './frame-height.js';

const RELAYED = ['bezier-change', 'bezier-score', 'bezier-error'];
const EXAMPLE = 'embed.html#bezier-curve?points=0,0+1,2+3,0';

const isFramed = parent !== window;
const main = document.querySelector('main')!;
const root = document.documentElement;

/** The page that frames the viewer wrote its address, so it may learn what the scene holds. */
function tellParent(message: object): void {
  if (isFramed) parent.postMessage(message, '*');
}

function showMessage(message: string): void {
  const paragraph = document.createElement('p');
  paragraph.setAttribute('role', 'alert');
  paragraph.style.cssText = 'margin: 12px 16px; overflow-wrap: anywhere';
  paragraph.textContent = message;
  main.append(paragraph);
  tellParent({ type: 'bezier-error', message });
}

function showFragment(): void {
  const [tag, attributes] = readFragment(location.hash);
  const { lang, label, theme } = attributes;
  main.replaceChildren();
  root.lang = lang || 'en';
  document.title = label || 'Bézier figure';
  // A frame cannot see its page's colours, and one whose scheme differs gets an opaque backdrop.
  root.style.colorScheme = isFramed ? '' : /^(light|dark)$/.test(theme) ? theme : 'light dark';

  if (!tag) return showMessage(`This address names no scene. It should end like ${EXAMPLE}`);
  if (!TAGS.includes(tag)) {
    return showMessage(`${quote(tag)} is not a scene. The choices are: ${TAGS.join(', ')}.`);
  }
  if (!customElements.get(tag)) {
    return showMessage(
      'bezier-elements.js did not load. It belongs in the same folder as this page.',
    );
  }
  const foreign = foreignFile(attributes);
  if (foreign) {
    const address = quote(attributes[foreign]);
    return showMessage(`${foreign}: ${address} must be on the same site as this page.`);
  }
  const allowed = linkAttributes(tag);
  const scene = createScene(tag, attributes, allowed);
  scene.style.cssText = 'flex: 1 1 auto; min-height: 0';
  main.append(scene);
  const ignored = Object.keys(attributes).find((name) => !allowed.includes(name));
  if (ignored !== undefined) {
    showMessage(`${quote(ignored)} was ignored. A link can set: ${allowed.join(', ')}.`);
  }
  if (isFramed)
    reportHeight(main, scene, (height) => tellParent({ subject: 'lti.frameResize', height }));
}

// Styles are set from here, since a strict Content-Security-Policy allows none in the page.
document.body.style.cssText = 'margin: 0; font-family: system-ui, sans-serif';
main.style.cssText = 'display: flex; flex-direction: column; height: 100dvh';
for (const type of RELAYED) {
  addEventListener(type, (event) => tellParent({ type, ...(event as CustomEvent).detail }));
}
if (isSupportedBrowser()) {
  addEventListener('hashchange', showFragment);
  showFragment();
} else {
  showMessage(`This browser is too old to show the figure. It needs ${OLDEST_BROWSERS}, or later.`);
}
