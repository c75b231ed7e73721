import { COLORS, paletteOf } from '../render/plane/colors.js';
import type { Palette } from '../render/plane/marks.js';
import { rgbOf } from '../render/plane/rgb.js';
import { Controller, type Host } from './controller.js';

/**
 * Reads colours from hidden probes in the shadow root. Each probe has a transition on its colour,
 * so the browser itself reports a change, however the page made it, and nothing needs polling.
 */
export class ThemeController extends Controller {
  #probes = new Map<string, HTMLElement>();
  #colors = new Map<string, string>();
  #theme: () => string;
  #wasDark?: boolean;

  /** `theme` gives `light`, `dark` or `auto`. */
  constructor(host: Host, theme: () => string) {
    super(host);
    this.#theme = theme;
  }

  hostConnected(): void {
    this.forget();
    // Forced colours replace the text colour without a transition.
    const forcedDark = matchMedia('(forced-colors: active) and (prefers-color-scheme: dark)');
    this.listen(forcedDark, 'change', this.#refresh);
  }

  /** Light text around the host is the one sign of a dark page that all sites share. */
  get isDark(): boolean {
    let isDark = this.#theme() === 'dark';
    if (this.#theme() === 'auto') {
      const [red, green, blue] = rgbOf(this.#read('') || '#000');
      isDark = 0.3 * red + 0.6 * green + 0.1 * blue > 140;
    }
    if (isDark !== this.#wasDark) this.forget();
    return (this.#wasDark = isDark);
  }

  /** A host that is not in a page has no computed style, and is exported in the default colours. */
  palette: Palette = paletteOf(
    (name) => this.#read(`--_${name}`) || COLORS[name][this.#wasDark ? 2 : 1],
  );

  /** For when a change may have gone unreported, as it does while the host is not displayed. */
  forget(): void {
    this.#colors.clear();
  }

  #refresh = (): void => {
    this.forget();
    this.host.requestUpdate();
  };

  #read(variable: string): string {
    let color = this.#colors.get(variable);
    if (!color) {
      if (!this.#probes.has(variable)) {
        // All at once, since reading a new probe makes the browser work out styles again.
        const names = variable ? Object.keys(COLORS).map((name) => `--_${name}`) : [''];
        for (const name of names) this.#addProbe(name);
      }
      color = getComputedStyle(this.#probes.get(variable)!).color;
      this.#colors.set(variable, color);
    }
    return color;
  }

  #addProbe(variable: string): void {
    const root = this.host.shadowRoot!;
    const probe = document.createElement('i');
    probe.className = 'probe';
    probe.style.color = variable && `var(${variable})`;
    probe.addEventListener('transitionend', this.#refresh);
    (variable ? root.querySelector('.frame')! : root).append(probe);
    this.#probes.set(variable, probe);
  }
}
