/** Pictures that stand in the file count too. */
export const MAX_LESSON_CHARACTERS = 10_000_000;
export const MAX_LESSON_FIGURES = 500;
export const MAX_PICTURE_BYTES = 5_000_000;
export const MAX_VARIANTS = 100;
