export const OLDEST_BROWSERS = 'Chrome 111, Firefox 115 or Safari 16.4';

/**
 * Whether this browser can run the elements. Each test is of the last thing that one of the three
 * lacked. An older browser may well parse the scripts, and should keep showing the fallback text.
 */
export const isSupportedBrowser = (): boolean =>
  'with' in [] &&
  'attachInternals' in HTMLElement.prototype &&
  CSS.supports('color', 'color-mix(in srgb, red, red)');
