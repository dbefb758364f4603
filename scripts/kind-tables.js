// Rewrites docs/findings.md, and the kinds and options on each rule's page, from the built table of
// findings; run `npm run build` first. With --check it only tells whether a page is stale.
import plugin from '../dist/rules/index.js';
import { ROWS } from '../dist/src/findings/kinds.js';
import { unpadded, writeBlock } from './generated-block.js';

const conjunction = new Intl.ListFormat('en-GB');
const code = (name) => `\`${name}\``;
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const linkTo = (rule) => `[${rule}](rules/${rule}.md)`;
const isError = ({ tier }) => tier === 'error';

/** The rows that have the same key, in the order of the table. */
function groupBy(rows, keyOf) {
  const keys = [...new Set(rows.map(keyOf))];
  return keys.map((key) => [key, rows.filter((row) => keyOf(row) === key)]);
}

function table(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return lines.join('\n');
}

function sectionOfRule(name, { meta }) {
  const rows = ROWS.filter(({ rule }) => rule === name);
  const kinds = rows.map((row) => `- ${code(row.name)} (${row.tier}): ${row.summary}`);
  const options = Object.keys(meta.schema[0].properties).map(
    (option) => `[${code(option)}](../options.md#${option})`,
  );
  return rows.length > 1
    ? ['## Kinds and options', kinds.join('\n'), `Options: ${options.join(', ')}.`]
    : ['## Options', `${options.join(', ')}.`];
}

function rivalsOf({ yieldsTo }) {
  const rivals = yieldsTo.map((rival) => {
    if (rival in plugin.rules) return code(rival);
    return rival === 'dead member' ? 'dead-member errors' : rival;
  });
  return conjunction.format(rivals) || 'nothing';
}

function labelOf({ name, mayBeMeant, killsMember, isLocal }) {
  return [code(name), killsMember && '†', mayBeMeant && '\\*', isLocal && '°']
    .filter(Boolean)
    .join('');
}

function evidenceOf({ reads, assumes }) {
  return capitalised(reads) + (assumes ? `. **Assumes** ${assumes}` : '');
}

function errorTables(errors) {
  return groupBy(errors, rivalsOf).flatMap(([rivals, rows]) => [
    `## Errors that yield to ${rivals}`,
    table(
      ['Rule and kind', 'Reads'],
      rows.map((row) => [`${linkTo(row.rule)}: ${labelOf(row)}`, evidenceOf(row)]),
    ),
  ]);
}

function loweredList(errors) {
  const items = groupBy(errors, ({ lowersTo }) => lowersTo).map(([warner, rows]) => {
    const rules = new Set(rows.map(({ rule }) => code(rule)));
    return `- ${linkTo(warner)}: ${[...rules].join(', ')}`;
  });
  return ['## Rules that report lowered errors', items.join('\n')];
}

function lowerTiersTable(others) {
  const rows = groupBy(others, (row) => `${row.tier} | ${rivalsOf(row)}`).map(([cells, alike]) => [
    cells,
    groupBy(alike, ({ rule }) => rule)
      .map(([rule, kinds]) => `${linkTo(rule)}: ${kinds.map(labelOf).join(', ')}`)
      .join('; '),
  ]);
  return ['## Warnings and strict findings', table(['Tier', 'Yields to', 'Rules and kinds'], rows)];
}

for (const [name, rule] of Object.entries(plugin.rules))
  await writeBlock(`docs/rules/${name}.md`, 'kinds', sectionOfRule(name, rule));

const errors = ROWS.filter(isError);
const others = ROWS.filter((row) => !isError(row));
const parts = [...errorTables(errors), ...lowerTiersTable(others), ...loweredList(errors)];
await writeBlock('docs/findings.md', 'tables', unpadded(parts));
