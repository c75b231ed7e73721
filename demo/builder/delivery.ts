import { html, type TemplateResult } from 'lit';
import { sceneLink } from '../../src/components/share.js';
import { snippetFor, type Embedding, type Host } from '../../src/embed/snippets.js';
import { codeBlock } from '../code.js';
import {
  addressProblem,
  pictureProblem,
  LONGEST_ADDRESS,
  recallAddress,
  rememberAddress,
} from './address.js';
import { downloadPackage, downloadPage } from './downloads.js';
import type { Draft } from './draft.js';
import { HOSTS } from './hosts.js';
import { field, pills, type Choice } from './widgets.js';

const TOO_LARGE =
  'This figure is too large for a link, a frame or this page’s address. Download it below.';

/** The second half of the builder: where the figure is going, and what to take there. */
export class Delivery {
  #host: Host = 'page';
  #address = recallAddress();
  #passMark = '';
  #outcome = '';
  #draft: Draft;
  #changed: () => void;

  constructor(draft: Draft, changed: () => void) {
    this.#draft = draft;
    this.#changed = changed;
  }

  get #embedding(): Embedding {
    const { tag, element, defaultTitle } = this.#draft.figure;
    const { label, ...attributes } = this.#draft.figure.attributes;
    const text = label?.trim() || defaultTitle;
    return {
      tag,
      attributes,
      text,
      base: this.#address,
      height: element.offsetHeight || undefined,
    };
  }

  snippet(): TemplateResult {
    const embedding = this.#embedding;
    const guide = HOSTS[this.#host];
    const hosts = Object.entries(HOSTS).map(([host, { name }]): Choice => [host, name]);
    const snippet = snippetFor(this.#host, embedding);
    const problem = addressProblem(this.#address.trim(), this.#host);
    const error = this.#draft.figure.isExercise && this.#draft.figure.element.error;
    const problems = [
      problem,
      pictureProblem(embedding.attributes.image, this.#address.trim(), this.#host),
      error,
      snippet.length > LONGEST_ADDRESS && TOO_LARGE,
    ].filter(Boolean);
    return html`${pills('host', 'Where it is going', hosts, this.#host, (host) => {
        this.#host = host as Host;
        this.#changed();
      })}
      <div class="columns">
        <ol class="steps">
          ${guide.steps(embedding).map((step) => html`<li>${step}</li>`)}
        </ol>
        <div class="stack">
          ${field('address', guide.address, this.#address, (address) => {
            rememberAddress((this.#address = address));
            this.#changed();
          })}
          <div class="problems ${problems.length ? '' : 'none'}" role="status">
            ${problems.map((text) => html`<p class="notice">${text}</p>`)}
          </div>
          ${codeBlock(snippet, guide.name)}
        </div>
      </div>`;
  }

  files(): TemplateResult {
    const { isExercise } = this.#draft.figure;
    const passMark = isExercise && this.#passMark.trim() ? +this.#passMark : undefined;
    return html`<div class="cards">
        <section>
          <h3>One HTML file</h3>
          <p>
            The figure with its script inside. Upload it wherever HTML may run, such as a Moodle
            File resource, or open it with no network.
          </p>
          <button type="button" class="button" name="html" @click=${() => this.#save(downloadPage)}>
            Download HTML
          </button>
        </section>
        <section>
          <h3>A SCORM 1.2 package</h3>
          <p>
            Add it to a course as a SCORM activity. It resumes where each student left
            off${isExercise ? ', and reports the score. Marking runs in the student’s browser, so it suits practice and low-stakes credit, not exams.' : '. An exercise also reports a score.'}
          </p>
          ${
            isExercise
              ? field(
                  'pass-mark',
                  'Pass mark, from 0 to 100',
                  this.#passMark,
                  (mark) => {
                    this.#passMark = mark;
                    this.#changed();
                  },
                  'None',
                )
              : ''
          }
          <button
            type="button"
            class="button"
            name="scorm"
            @click=${() => this.#save((embedding) => downloadPackage(embedding, passMark))}
          >
            Download zip
          </button>
        </section>
        <section>
          <h3>Part of a lesson</h3>
          <p>
            Put it among text and other figures. A lesson goes into Moodle in one
            upload${isExercise ? ', and its questions can be marked by Moodle itself' : ''}.
          </p>
          <button type="button" class="button" name="to-lesson" @click=${() => this.#addToLesson()}>
            Add to my lesson
          </button>
        </section>
      </div>
      <p class="outcome" role="status">${this.#outcome}</p>`;
  }

  #addToLesson(): void {
    const { tag, attributes } = this.#draft.figure;
    location.hash = sceneLink('', 'lesson', { add: sceneLink('', tag, attributes) });
  }

  async #save(write: (embedding: Embedding) => Promise<string>): Promise<void> {
    try {
      // An exercise's attributes go out as they were typed, so a bad one would reach the students.
      const { element, isExercise } = this.#draft.figure;
      if (isExercise && element.error) throw new Error(element.error);
      this.#outcome = `Downloaded ${await write(this.#embedding)}.`;
    } catch (error) {
      this.#outcome = `Nothing was downloaded. ${(error as Error).message}`;
    }
    this.#changed();
  }
}
