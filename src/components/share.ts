import { scriptAddress } from '../add-ons.js';
import { escapeMarkup } from '../render/plane/svg.js';

/** The viewer lies beside the script, unless `<link rel="bezier-viewer">` says otherwise. */
export const viewerAddress = (): string =>
  document.querySelector<HTMLLinkElement>('link[rel=bezier-viewer]')?.href ??
  new URL('embed.html', scriptAddress || document.baseURI).href;

export const sceneLink = (
  viewer: string,
  tag: string,
  attributes: Record<string, string>,
): string => `${viewer}#${tag}?${`${new URLSearchParams(attributes)}`.replace(/%2C/g, ',')}`;

export const iframeCode = (link: string, title: string, height: number): string =>
  `<iframe src="${escapeMarkup(link)}" title="${escapeMarkup(title)}" width="100%" height="${height}" style="border:0" allow="clipboard-write"></iframe>`;
