// The script of a lesson's page. Outside an LMS, each figure keeps its work under its `storage-key`.
import { showScore } from './score.js';
import { lessonWords } from './words.js';

const PROBE = 'bezier-lesson';

const { say } = lessonWords(document.documentElement.lang);
const keys = [...document.querySelectorAll('[storage-key]')].map((figure) =>
  figure.getAttribute('storage-key')!,
);

function canKeepWork(): boolean {
  try {
    localStorage.setItem(PROBE, PROBE);
    localStorage.removeItem(PROBE);
    return true;
  } catch {
    return false;
  }
}

/** The next student at a shared computer needs a clean page. */
function offerErasing(): void {
  const button = document.querySelector('footer')!.appendChild(document.createElement('button'));
  button.textContent = say('eraseWork');
  button.addEventListener('click', () => {
    if (!confirm(say('confirmErase'))) return;
    for (const key of keys) localStorage.removeItem(key);
    location.reload();
  });
}

// A browser that is too old for the kit shows the pictures, and has no work to keep.
if (customElements.get('bezier-exercise')) {
  showScore();
  if (keys.length && canKeepWork()) offerErasing();
  else if (keys.length) document.querySelector('.lesson-notice')!.textContent = say('notKept');
}
