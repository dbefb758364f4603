import fs from 'node:fs';

/** The text of a page, by its path from the repository's root. */
export function pageText(page) {
  return fs.readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');
}

/** The fenced blocks of a page that have a language, in order. */
export function blocksIn(page, language) {
  const blocks = [...pageText(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)];
  return blocks.filter(({ 1: info }) => info === language).map(({ 2: code }) => code);
}
