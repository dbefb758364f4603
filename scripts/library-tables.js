// Rewrites the tables of docs/libraries.md from the built descriptions; run `npm run build` first.
// With --check it only tells whether the page is stale.
import { LIBRARIES } from '../dist/src/libraries/index.js';
import { unpadded, writeBlock } from './generated-block.js';

const POSITIONS = {
  class: 'class',
  member: 'member',
  parameter: 'method parameter',
  constructorParameter: 'constructor parameter',
};

const INHERITED = {
  registers: 'Yes',
  wraps: 'Through `super`',
  marks: 'Until overridden',
  'installs-accessor': 'Until covered',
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
  if (effect === 'pins') return 'Adds; with `super`, the base **runs twice**';
  if (onePerClass) return '**Replaces it, also on another method**';
  if (position === 'parameter' && repeat === 'replaces' && !slot)
    return 'Replaces only the same decorator';
  if (!repeat && effect !== 'registers') return 'Restores';
  const text = REPEATED[repeat ?? 'adds'];
  if (vitalOptions) return `${text}; restate ${list(vitalOptions)}`;
  const conditions = Object.entries(description.honouredOnlyUnder ?? {})
    .map(([option, name]) => ` (${code(option)} only in a class with ${code(name)})`)
    .join('');
  return honouredOptions ? `${text}, except a truthy ${list(honouredOptions)}${conditions}` : text;
}

/** What the table says of each decorator of a family in each position. */
function entriesOf(family) {
  const makers = (family.makers ?? []).map((name) => [name, `those made with ${code(name)}`]);
  const labels = [...family.names.map((name) => [name, code(name)]), ...makers];
  return Object.entries(POSITIONS)
    .filter(([position]) => family[position])
    .flatMap(([position, place]) =>
      labels.map(([name, label]) => {
        const description = { ...family[position], ...family.details?.[name] };
        const cells = [
          inherited(description, position),
          lost(description),
          repeated({ ...description, slot: family[position].slot }, position),
        ].join(' | ');
        return { family, label, place, cells };
      }),
    );
}

/** A longer list of one family's decorators is cut to a few examples. */
const MAX_NAMES = 30;
const EXAMPLES = 3;

function namesOf(entries) {
  const names = [...new Set(entries.map(({ family }) => family))].flatMap((family) => {
    const labels = entries.filter((each) => each.family === family).map(({ label }) => label);
    return labels.length > MAX_NAMES
      ? [...labels.slice(0, EXAMPLES), `${labels.length - EXAMPLES} similar ones`]
      : labels;
  });
  return names.join(', ');
}

/** One row for each set of decorators that read the same, apart from the `known` entries. */
function rows(families, known) {
  const isAlike = (a, b) => a.place === b.place && a.cells === b.cells;
  const entries = families
    .flatMap(entriesOf)
    .filter((entry) => !known.some((each) => each.label === entry.label && isAlike(each, entry)));
  return entries
    .filter((entry) => entries.find((each) => isAlike(each, entry)) === entry)
    .map((first) => {
      const names = namesOf(entries.filter((each) => isAlike(each, first)));
      const place = first.place === POSITIONS.member ? '' : `${first.place}: `;
      return `| ${capitalised(place + names)} | ${first.cells} |`;
    });
}

function table({ families }, known) {
  const body = rows(families, known);
  const head = [
    '| Decorators | Inherited | When lost | When repeated |',
    '| --- | --- | --- | --- |',
  ];
  return body.length > 0 ? [[...head, ...body].join('\n')] : [];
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

function copierNotes(copiers) {
  const [first] = Object.values(copiers);
  if (!first) return [];
  const adding = Object.keys(copiers).filter((name) => copiers[name].adds);
  const added = adding.map((name) => ` ${code(name)} adds ${code(copiers[name].adds.name)}.`);
  return [
    `${list(Object.keys(copiers))} copy the member decorators of ${first.copies.join(', ')}.${added.join('')}`,
  ];
}

function sourceNote(details) {
  const parts = Object.entries(details).flatMap(([name, { takesMembersFrom: from }]) =>
    from
      ? `${code(name)} from ${from.skipsOthers ? 'any ancestor' : 'a parent'} with ${from.names.map(code).join(' or ')}`
      : [],
  );
  return parts.length > 0
    ? `A class inherits fields only in these ways: ${parts.join('; ')}.`
    : undefined;
}

function notes({ families, composers, copiers = {}, annotations, accessors, hooks }) {
  return [
    families.some(({ member }) => member?.route) &&
      "A subclass's routes are registered before the inherited ones.",
    composers && `${list(composers)} counts as the decorators that it is given.`,
    ...copierNotes(copiers),
    ...families.flatMap(({ details = {} }) => sourceNote(details) ?? []),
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

function titleOf({ name, packages, syntax }) {
  const [versions] = Object.values(packages);
  return `${name}${versions ? ` ${range(versions)}` : ''}${syntax ? `, ${syntax} decorators` : ''}`;
}

function originOf({ packages, platformBase }) {
  const names = Object.entries(packages).map(
    ([name, versions]) => `${code(name)} ${range(versions)}`,
  );
  return names.length > 0
    ? `From ${names.join(', ')}.`
    : `For subclasses of ${code(platformBase)}.`;
}

/** The decorators, or their positions, that one version has and another lacks. */
function absentFrom(library, other) {
  const entries = library.families.flatMap(entriesOf);
  const absent = other.families.flatMap(entriesOf).flatMap(({ label, place }) => {
    const places = entries.filter((each) => each.label === label).map((each) => each.place);
    if (places.includes(place)) return [];
    return places.length > 0 ? `${label} on a ${place}` : label;
  });
  return [...new Set(absent)];
}

function comparison(library, above, hasTable) {
  const absent = absentFrom(library, above);
  const without = absent.length > 0 ? `, without ${absent.join(', ')}` : '';
  return `As ${titleOf(above)}${without}${hasTable ? ', and with these rows:' : '.'}`;
}

/** A further version of a library lists only how it differs from the one above it. */
function section(library, index) {
  const above = LIBRARIES[index - 1]?.name === library.name ? LIBRARIES[index - 1] : undefined;
  const tables = table(library, above?.families.flatMap(entriesOf) ?? []);
  const bullets = notes(library).filter((note) => !above || !notes(above).includes(note));
  return [
    `### ${titleOf(library)}`,
    `${originOf(library)} ${above ? comparison(library, above, tables.length > 0) : ''}`,
    ...tables,
    bullets.map((note) => `- ${note}`).join('\n'),
  ];
}

await writeBlock('docs/libraries.md', 'tables', unpadded(LIBRARIES.flatMap(section)));
