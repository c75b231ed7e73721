import type { Lesson } from '../lesson.js';

export interface ExportOptions {
  /** The text of one of the kit's built files, such as `bezier-elements.js`. */
  script(file: string): Promise<string>;
  /** How many seeded versions of each exercise a question bank gets. */
  variants?: number;
  /** From 0 to 100. */
  passMark?: number;
}

export interface Exported {
  bytes: Uint8Array;
  /** What the teacher should know, such as a task that was left out and why. */
  notes: string[];
}

/** One way to hand a lesson to students. Bad input makes `write` fail, with its line if it has one. */
export interface Export {
  /** How the file's name ends, such as `-scorm.zip`. */
  suffix: string;
  write(lesson: Lesson, options: ExportOptions): Promise<Exported>;
}
