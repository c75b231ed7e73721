// Working the builder page as a teacher does.
import { shadowed } from './figures.js';

export const preview = (page) => page.$('#preview > *');

export const choose = (page, name, value) => page.click(`[name=${name}][value=${value}]`);

export const snippet = (page) => page.$eval('#snippet pre', (code) => code.textContent);

export const openAll = (page) =>
  page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));

/** Replaces the text of a field. */
export async function fill(page, name, text) {
  await page.focus(`[name=${name}]`);
  await page.$eval(`[name=${name}]`, (input) => input.select());
  await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press('Backspace'));
}

/** Moves the first point of the preview by keyboard. */
export async function nudge(page) {
  const handle = await shadowed(page, '#preview > * >>> [part~=handle][tabindex="0"]');
  await handle.focus();
  await page.keyboard.press('ArrowUp');
}
