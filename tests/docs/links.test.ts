import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pageText } from './blocks.js';

const ROOT = path.resolve(import.meta.dirname, '../..');
const pages = fs
  .readdirSync(path.join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll(path.sep, '/')}`);

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...pageText(page).matchAll(/^#+ (.*)$/gm)].map(({ 1: title }) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(['README.md', ...pages])('the links in %s lead to a file and a heading', (page) => {
  const links = [...pageText(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(({ 1: file, 2: anchor }) => {
    const target = file ? path.posix.join(path.posix.dirname(page), file) : page;
    if (!fs.existsSync(path.join(ROOT, target))) return true;
    return !!anchor && !anchorsOf(target).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
