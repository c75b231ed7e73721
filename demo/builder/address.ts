// Where students' browsers will find the kit, and whether they can.
import { hostedAddressProblem } from '../../src/embed/address.js';
import type { Host } from '../../src/embed/snippets.js';
import { recall, remember } from '../storage.js';

/** Firefox refuses an address of more than 2²⁰ characters. */
export const LONGEST_ADDRESS = 1_000_000;

const STORAGE_KEY = 'builder-address';
const THIS_COMPUTER = /^((.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;
const PRIVATE_NETWORK = /^(.+\.local|(10|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$/;

function parsed(address: string): URL | undefined {
  try {
    return new URL(address);
  } catch {
    return undefined;
  }
}

const isOnThisComputer = ({ protocol, hostname }: URL): boolean =>
  protocol === 'file:' || THIS_COMPUTER.test(hostname);

/** Whether a file that is handed to students may point there. */
export function isShared(address: string): boolean {
  const url = parsed(address);
  return !!url && !isOnThisComputer(url);
}

/** Whether the figure gets there as a link to the viewer, or a frame around it. */
const isLinked = (host: Host): boolean => host === 'forum' || host === 'canvas';

/** Why a snippet with this address would fail for students, if it would. */
export function addressProblem(address: string, host: Host): string | undefined {
  const mistake = hostedAddressProblem(address, isLinked(host));
  if (mistake) return mistake;
  const url = parsed(address);
  if (!url || !/^(https?|file):$/.test(url.protocol)) {
    const mayBeRelative = !url && (host === 'page' || host === 'markdown');
    return mayBeRelative ? undefined : 'Give the whole address, starting with https://.';
  }
  if (isOnThisComputer(url)) {
    return 'This address is on your own computer, so students cannot reach it. Put the files on the web as in step 1 and give their address here, or download a file below, which needs no address.';
  }
  if (PRIVATE_NETWORK.test(url.hostname)) {
    return 'This address is on a private network. Students elsewhere cannot reach it.';
  }
  if (url.protocol === 'http:') {
    return 'Pages served over HTTPS, as Canvas and most Moodle sites are, refuse scripts and frames from an http:// address.';
  }
}

/** Anyone can write a link, so the viewer takes a picture only from its own site. */
export function pictureProblem(
  image: string | undefined,
  address: string,
  host: Host,
): string | undefined {
  const origin = image && parsed(image)?.origin;
  if (!origin || !isLinked(host) || origin === parsed(address)?.origin) return undefined;
  return 'A link or frame shows a picture only from the site of embed.html. Put the picture beside that file and give its address, or download the figure below.';
}

/** The address that was given last time, or else that of this site. */
export const recallAddress = (): string => recall(STORAGE_KEY) || new URL('.', location.href).href;

export function rememberAddress(address: string): void {
  remember(STORAGE_KEY, address);
}
