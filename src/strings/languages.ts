import type { Translation } from './table.js';

export const LANGUAGE_EVENT = 'bezier-language';

/** Kept on the global object, so that every copy of the script on a page shares it. */
function registry(): Map<string, Translation[]> {
  const holder = globalThis as Record<symbol, Map<string, Translation[]> | undefined>;
  return (holder[Symbol.for(LANGUAGE_EVENT)] ??= new Map());
}

/** Adds strings for a language tag such as `fr` or `pt-BR`, over any that it already has. */
export function registerLanguage(language: string, translation: Translation): void {
  const tag = language.toLowerCase();
  registry().set(tag, [translation, ...(registry().get(tag) ?? [])]);
  globalThis.dispatchEvent?.(new Event(LANGUAGE_EVENT));
}

/** The translations that serve a language, best first: `pt-br`, then `pt`. */
export const translationsFor = (language: string): Translation[] =>
  [language, language.split('-')[0]].flatMap((tag) => registry().get(tag) ?? []);
