/** A title's first words, with no suffix. */
export const fileName = (title: string, fallback: string): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.slice(0, 8)
    .join('-') ?? fallback;
