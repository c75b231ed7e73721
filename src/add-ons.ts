/** Only a classic script can tell where it was loaded from, and only while it first runs. */
const script = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

export const scriptAddress = script?.src;

const requested = new Map<string, Promise<unknown>>();

/** Runs another of the kit's scripts, from the folder of this one. It rejects if there is none. */
export function loadBeside(file: string): Promise<unknown> {
  const load = (onload: (event: Event) => void, onerror: () => void): void => {
    // The name may stand in the query, as in Moodle's `pluginfile.php?file=…`.
    const src = scriptAddress?.replace(/(\/|%2F)[\w.-]+\.js(?![^?#]*\.js)/i, `$1${file}`);
    if (src === scriptAddress) return onerror();
    const { nonce } = script!;
    document.head.append(
      Object.assign(document.createElement('script'), { src, nonce, onload, onerror }),
    );
  };
  if (!requested.has(file)) requested.set(file, new Promise(load));
  return requested.get(file)!;
}
