import { html, type TemplateResult } from 'lit';

export interface Guide {
  title: string;
  about: string;
  steps: TemplateResult[];
  /** The option that it takes. */
  option?: { name: 'variants' | 'passMark'; label: string; hint: string };
}

/** By the name of the export. */
export const GUIDES: Record<string, Guide> = {
  'moodle-book': {
    title: 'A Moodle Book',
    about: 'For reading and practice. It records no marks.',
    steps: [
      html`In your course, add a <b>Book</b>, and save and display it.`,
      html`Choose <b>Import chapter</b> and upload the zip, with each HTML file as one chapter.`,
    ],
  },
  scorm: {
    title: 'A SCORM package',
    about:
      'One score for the gradebook, in Moodle, Canvas and others. It is marked in the student’s browser, so it does not suit exams.',
    steps: [
      html`In your course, add a <b>SCORM package</b>.`,
      html`Upload the zip as its package file, and save.`,
    ],
    option: { name: 'passMark', label: 'Pass mark, from 0 to 100', hint: 'None' },
  },
  'moodle-quiz': {
    title: 'Questions for a Moodle quiz',
    about: 'The questions alone, marked on Moodle’s server, so they suit exams.',
    steps: [
      html`In your course, choose <b>More → Question bank → Import</b>.`,
      html`Choose <b>Moodle XML format</b> and upload the file.`,
      html`In a quiz, add <b>a random question</b> from each question’s category.`,
    ],
    option: { name: 'variants', label: 'Versions of each question', hint: '10' },
  },
  html: {
    title: 'One web page',
    about: 'It needs no network, keeps the student’s work and adds up the score.',
    steps: [
      html`Send the file, or upload it wherever HTML may run, such as a Moodle
        <b>File</b> resource.`,
      html`For a worksheet, open it and print.`,
    ],
  },
};
