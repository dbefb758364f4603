import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import plugin from '../rules/index.js';
import { ruleNamed } from './own-rules.js';
import { UsageError } from './usage-error.js';

const manifest = createRequire(import.meta.url).resolve('eslint-plugin-heritage/package.json');

/** The path of a page of the docs, which ship with the package. */
export function pathOfPage(page: string): string {
  return path.join(path.dirname(manifest), 'docs', page);
}

/** The Markdown of a rule's page, without the comments of the docs generator. */
export function pageOfRule(nameOrId: string): string {
  const name = ruleNamed(nameOrId);
  if (!name) {
    const names = Object.keys(plugin.rules).join(', ');
    throw new UsageError(`Unknown rule '${nameOrId}'. The rules are ${names}.`);
  }
  const page = fs.readFileSync(pathOfPage(`rules/${name}.md`), 'utf8');
  return page.replace(/^<!--.*-->\s*/gm, '').trimEnd();
}
