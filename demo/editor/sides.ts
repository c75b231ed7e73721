/** A card's two halves: what the teacher fills in, and what students will see. */
export interface Sides {
  form: unknown;
  preview: unknown;
}
