import { writeCaption } from '../captions.js';
import { recall, remember } from '../storage.js';

const toggle = document.querySelector<HTMLInputElement>('[name=markup]')!;

const follow = (): unknown => document.body.classList.toggle('with-markup', toggle.checked);

toggle.checked = recall('markup') === 'true';
toggle.addEventListener('change', () => {
  remember('markup', `${toggle.checked}`);
  follow();
});
follow();
document.querySelectorAll('figure').forEach(writeCaption);
