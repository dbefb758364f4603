// Draws docs/demo.svg from what `npm run demo` prints, wrapping its long lines.
// With --check it writes nothing, and exits with 1 when the picture is stale.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs, stripVTControlCharacters } from 'node:util';

const DEMO = fileURLToPath(new URL('demo.js', import.meta.url));
const PICTURE = fileURLToPath(new URL('../docs/demo.svg', import.meta.url));

const COLUMNS = 100;
const CELL = { width: 8.4, height: 20 };
const MARGIN = { side: 20, top: 60, bottom: 20 };
const COLOURS = {
  text: '#e6edf3',
  dim: '#9198a1',
  file: '#79c0ff',
  error: '#ff7b72',
  warning: '#e3b341',
  good: '#7ee787',
};

function wrap(text, width) {
  const lines = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last && last.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The rows that show one line of output. A row is a list of `[column, text, colour]`. */
function rowsOf(line) {
  const finding = /^\s+(\d+:\d+)\s+(error|warning)\s+(.+?)\s{2,}(\S+)$/.exec(line);
  if (finding) {
    const [, place, severity, message, rule] = finding;
    const indent = place.length + severity.length + 6;
    const [first, ...rest] = wrap(message, COLUMNS - indent);
    return [
      [
        [2, place, 'dim'],
        [place.length + 4, severity, severity],
        [indent, first, 'text'],
      ],
      ...rest.map((text) => [[indent, text, 'text']]),
      [[indent, rule, 'dim']],
    ];
  }
  if (line === '') return [[]];
  if (line.startsWith('$')) return [[[0, line, 'good']]];
  if (line.startsWith('✖')) return [[[0, line, 'error']]];
  // SVG drops leading spaces.
  return [[[line.search(/\S/), line.trimStart(), line.endsWith('.ts') ? 'file' : 'text']]];
}

function drawRow(row, index) {
  const y = MARGIN.top + index * CELL.height;
  return row.map(([column, text, colour]) => {
    const x = (MARGIN.side + column * CELL.width).toFixed(1);
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return `<text x="${x}" y="${y}" fill="${COLOURS[colour]}">${escaped}</text>`;
  });
}

function draw(output) {
  const rows = output.trimEnd().split(/\r?\n/).flatMap(rowsOf);
  const width = COLUMNS * CELL.width + 2 * MARGIN.side;
  const height = MARGIN.top + (rows.length - 1) * CELL.height + MARGIN.bottom;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>tsc accepts the example project, and eslint-plugin-heritage reports its faults</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
    ...['#ff5f57', '#febc2e', '#28c840'].map(
      (fill, index) => `<circle cx="${26 + index * 20}" cy="22" r="6" fill="${fill}"/>`,
    ),
    `<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
    ...rows.flatMap(drawRow),
    '</g>',
    '</svg>\n',
  ].join('\n');
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const fresh = draw(
  stripVTControlCharacters(execFileSync(process.execPath, [DEMO], { encoding: 'utf8' })),
);

if (!check) {
  writeFileSync(PICTURE, fresh);
} else if (!existsSync(PICTURE) || readFileSync(PICTURE, 'utf8') !== fresh) {
  console.error('docs/demo.svg is stale. Run `npm run docs`.');
  process.exitCode = 1;
}
