// Rewrites the tables of docs/libraries.md from the built descriptions; run `tsc` first.
// With --check it writes nothing, and exits with 1 when the page is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import prettier from 'prettier';
import { LIBRARIES } from '../dist/src/libraries/index.js';

const PAGE = fileURLToPath(new URL('../docs/libraries.md', import.meta.url));
const BEGIN = '<!-- begin generated tables -->';
const END = '<!-- end generated tables -->';

const POSITIONS = {
  class: 'class',
  member: 'member',
  parameter: 'method parameter',
  constructorParameter: 'constructor parameter',
};

const INHERITED = {
  registers: 'Yes',
  wraps: 'Through `super`',
  marks: 'Until overridden, even with `super`',
  'installs-accessor': 'Until a defined field or a new accessor covers it',
  'wraps-initial-value': 'Until a new initialiser replaces it',
  pins: 'Yes, and an override never runs',
  'own-class': 'No',
  'opt-in': 'Only by opting in',
  none: 'Nothing to inherit',
};

const REPEATED = {
  adds: 'Adds',
  replaces: 'Replaces',
  discards: '**Discards every inherited one of its kind**',
  ignored: '**Is ignored**',
  'runs-twice': '**Runs twice**',
  throws: '**Throws**',
};

const code = (name) => `\`${name}\``;
const list = (names) => names.map(code).join(', ');
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
/** `^2.0.0-0` is version 2 with its prereleases. */
const range = (versions) => versions.replaceAll(' || ', ' and ').replace(/^\^(\d+)\.0\.0-0$/, '$1');

function inherited({ effect, belongsTo }, position) {
  if (belongsTo) return `Until the ${belongsTo.toLowerCase()} is declared again`;
  const withConstructor = effect === 'own-class' && position === 'constructorParameter';
  return withConstructor ? 'Only with the constructor' : INHERITED[effect];
}

function lost({ effect, loss, consequence }) {
  if (effect === 'none') return '';
  if (loss !== 'strict') return consequence ? capitalised(consequence) : '';
  return consequence ? `${capitalised(consequence)} (\`strict\`)` : '(`strict`)';
}

function repeated(description, position) {
  const { effect, repeat, slot, onePerClass, vitalOptions, honouredOptions } = description;
  if (effect === 'none') return '';
  if (onePerClass) return '**Replaces it, also on another method**';
  if (position === 'parameter' && repeat === 'replaces' && !slot)
    return 'Replaces only the same decorator';
  if (!repeat && effect !== 'registers') return 'Restores it';
  const text = REPEATED[repeat ?? 'adds'];
  if (vitalOptions) return `${text}; restate ${list(vitalOptions)}`;
  const exceptions = Object.entries(description.notHonouredUnder ?? {})
    .map(([name, options]) => ` (no ${list(options)} under ${list([name])})`)
    .join('');
  return honouredOptions ? `${text}, except a truthy ${list(honouredOptions)}${exceptions}` : text;
}

/** One row for each position and each set of a family's decorators that read the same. */
function rows(family) {
  const makers = (family.makers ?? []).map((name) => [name, `those made with ${code(name)}`]);
  const labels = [...family.names.map((name) => [name, code(name)]), ...makers];

  return Object.entries(POSITIONS).flatMap(([position, place], index, positions) => {
    if (!family[position]) return [];
    const groups = new Map();
    for (const [name, label] of labels) {
      const description = { ...family[position], ...family.details?.[name] };
      const cells = [
        place,
        inherited(description, position),
        lost(description),
        repeated({ ...description, slot: family[position].slot }, position),
      ].join(' | ');
      groups.set(cells, [...(groups.get(cells) ?? []), label]);
    }
    const isFirst = !positions.slice(0, index).some(([earlier]) => family[earlier]);
    return [...groups].map(([cells, names]) => {
      const again = !isFirst && groups.size === 1 && names.length > 3;
      return `| ${again ? `${family.title}, as above` : capitalised(names.join(', '))} | ${cells} |`;
    });
  });
}

function table({ families }) {
  if (families.length === 0) return [];
  // Prettier would pad every row to the longest list of names.
  const head = [
    '<!-- prettier-ignore -->',
    '| Decorators | On a | Inherited | When it is lost | Repeated in a subclass |',
    '| --- | --- | --- | --- | --- |',
  ];
  return [[...head, ...families.flatMap(rows)].join('\n')];
}

function accessorNote({
  staticMember,
  staticMethods = [],
  classDecorator,
  list: names,
  implied = {},
}) {
  const places = [
    staticMember && `static ${staticMember}`,
    ...staticMethods.map((method) => `${method}()`),
    classDecorator && `@${classDecorator}`,
  ].filter(Boolean);
  const entry = names ? `item of ${code(names.option)} in` : 'key of the table in';
  const others = Object.keys(implied);
  const addition = others.length > 0 ? ` By default, so do ${list(others)}.` : '';
  return `Each ${entry} ${list(places)} gets an accessor on the prototype.${addition}`;
}

function notes({ families, composers, copiers = {}, annotations, accessors, hooks }) {
  return [
    families.some(({ member }) => member?.route) &&
      "A subclass's routes are registered before the inherited ones.",
    composers && `${list(composers)} counts as the decorators that it is given.`,
    ...Object.entries(copiers).map(([name, { copies, adds }]) => {
      const addition = adds ? `, and adds ${code(adds.name)}` : '';
      return `${code(name)} copies the member decorators of ${copies.join(', ')}${addition}.`;
    }),
    annotations &&
      `${code(annotations.call)} annotates by name, so an override is covered. It locks the fields that it annotates: a subclass that defines one again throws.`,
    annotations && `${code(annotations.automaticCall)} throws for an instance of a subclass.`,
    accessors && accessorNote(accessors),
    hooks && `Hooks: ${list(hooks.names)}.`,
    hooks?.readFromPrototype && 'Hooks are read from the prototype, so a field is never called.',
    hooks?.frameworkWorks && `An override of ${list(hooks.frameworkWorks)} must call \`super\`.`,
    ...Object.entries(hooks?.lists ?? {}).map(
      ([name, hook]) => `${code(hook)} hears only what the subclass's ${code(name)} lists.`,
    ),
  ].filter(Boolean);
}

function section(library) {
  const packages = Object.entries(library.packages);
  const version = packages.length > 0 ? ` ${range(packages[0][1])}` : '';
  const syntax = library.syntax ? `, ${library.syntax} decorators` : '';
  const origin =
    packages.length > 0
      ? `From ${packages.map(([name, versions]) => `${code(name)} ${range(versions)}`).join(', ')}.`
      : `For subclasses of ${code(library.platformBase)}.`;
  const bullets = notes(library).map((note) => `- ${note}`);
  return [`### ${library.name}${version}${syntax}`, origin, ...table(library), bullets.join('\n')];
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const page = readFileSync(PAGE, 'utf8');
const [begin, end] = [page.indexOf(BEGIN), page.indexOf(END)];
if (begin < 0 || end < begin) throw new Error(`${PAGE} needs ${BEGIN} and, below it, ${END}.`);

const parts = [page.slice(0, begin) + BEGIN, ...LIBRARIES.flatMap(section), page.slice(end)];
const options = { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE };
const fresh = await prettier.format(parts.join('\n\n'), options);

if (!check) {
  writeFileSync(PAGE, fresh);
} else if (fresh !== page) {
  console.error('docs/libraries.md is stale. Run `node scripts/library-tables.js`.');
  process.exitCode = 1;
}
