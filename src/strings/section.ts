/** All but English are model-translated: no native speaker has checked them. */
const LANGUAGES = ['en', 'de', 'el', 'es'] as const;

/** `{0}` stands for a value. Of `one|many`, the first value picks a side. */
type Entry = [en: string, de: string, el: string, es: string];

type Section<Key extends string> = Record<(typeof LANGUAGES)[number], Record<Key, string>>;

/** A table for each language, from entries that hold the four side by side. */
export function section<Key extends string>(entries: Record<Key, Entry>): Section<Key> {
  const tableOf = (place: number): object =>
    Object.fromEntries(Object.entries<Entry>(entries).map(([key, entry]) => [key, entry[place]]));
  return Object.fromEntries(
    LANGUAGES.map((language, place) => [language, tableOf(place)]),
  ) as Section<Key>;
}
