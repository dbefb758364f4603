import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import prettier from 'prettier';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

/** Prettier would pad every row of a table to the longest one. */
export function unpadded(paragraphs) {
  const texts = paragraphs.filter(Boolean).map((text) => text.trimEnd());
  return ['<!-- prettier-ignore-start -->', ...texts, '<!-- prettier-ignore-end -->'];
}

/**
 * Puts paragraphs between a page's `<!-- begin generated <name> -->` and `<!-- end generated <name> -->`.
 * With --check it writes nothing, and sets the exit code to 1 when the page is stale.
 */
export async function writeBlock(page, name, paragraphs) {
  const filepath = fileURLToPath(new URL(`../${page}`, import.meta.url));
  const [opening, closing] = ['begin', 'end'].map((side) => `<!-- ${side} generated ${name} -->`);
  const text = readFileSync(filepath, 'utf8');
  const [begin, end] = [text.indexOf(opening), text.indexOf(closing)];
  if (begin < 0 || end < begin)
    throw new Error(`${page} needs ${opening} and, below it, ${closing}.`);

  const parts = [text.slice(0, begin) + opening, ...paragraphs, text.slice(end)];
  const options = { ...(await prettier.resolveConfig(filepath)), filepath };
  const fresh = await prettier.format(parts.join('\n\n'), options);

  if (!check) {
    writeFileSync(filepath, fresh);
  } else if (fresh !== text) {
    console.error(`${page} is stale. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
}
