import * as validator from 'class-validator';
import { expect } from 'vitest';
import { classValidator } from '../../src/libraries/data/class-validator.js';
import { classRig, fieldRig, newClass, onClass, onField, tagIf, tagsIn } from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, unless } from './probe.js';
import {
  ARGUMENTS,
  LENGTH_OPTIONS,
  OF_LENGTH,
  STRICTER_OPTIONS,
  VALUES,
} from './validator-samples.js';

const library = descriptionFor(classValidator, {});

/** The checks of which it is also asserted that no implication is missing. */
const GENERAL = [
  'IsString',
  'IsNotEmpty',
  'IsNumber',
  'IsInt',
  'IsBoolean',
  'IsArray',
  'ArrayNotEmpty',
  'IsObject',
  'IsDate',
];

/** The arguments with which another check implies these. */
const IMPLIED_ARGUMENTS = {
  Min: [0],
  Max: [0],
  Length: [1, 128],
  MinLength: [1],
  MaxLength: [128],
};

const custom = (validate) => validator.ValidateBy({ name: 'custom', validator: { validate } });

function check(name, args = ARGUMENTS[name] ?? []) {
  if (name !== 'registerDecorator') return validator[name](...args);
  return (prototype, propertyName) =>
    validator.registerDecorator({
      target: prototype.constructor,
      propertyName,
      validator: ARGUMENTS.Validate[0],
    });
}

function errorsOf(Class, m, options = {}) {
  const instance = Object.assign(new Class(), { m });
  return validator.validateSync(instance, { forbidUnknownValues: false, ...options });
}

const passes = (Class, value) => errorsOf(Class, value).length === 0;

const acceptedValues = new Map();

function accepted(name, args?) {
  const key = `${name} ${JSON.stringify(args)}`;
  if (!acceptedValues.has(key)) {
    const Class = onField(newClass(), check(name, args));
    acceptedValues.set(
      key,
      VALUES.filter((value) => passes(Class, value)),
    );
  }
  return acceptedValues.get(key);
}

const within = (values, others) => values.every((value) => others.includes(value));

function implied(name, described) {
  // A check that lets only a few fixed values through settles what the property may hold.
  const fixed = name === 'IsEmpty' ? ['', null, undefined] : ['abc'];
  if (described === 'all') return within(accepted(name), fixed) && 'all';

  const candidates = new Set([...(described ?? []), ...GENERAL.filter((other) => other !== name)]);
  const found = [...candidates].filter((other) =>
    within(accepted(name), accepted(other, IMPLIED_ARGUMENTS[other])),
  );
  return found.length > 0 && found;
}

function limitOf(name) {
  const [small, large] = name === 'IsIn' ? [['abc'], ['abc', 'ABC']] : [1, 2];
  const [first, second] = [accepted(name, [small]), accepted(name, [large])];
  expect(first).not.toEqual(second);
  if (within(second, first)) {
    const capped = accepted(name, [small, large]);
    return capped.length < first.length && capped.every(({ length }) => length <= large)
      ? 'range'
      : 'lower';
  }
  return within(first, second) && (Array.isArray(small) ? 'list' : 'upper');
}

/** Whether a check without arguments takes every string, or every array, but the empty one. */
function rejectsOnlyEmpty(name) {
  const kinds = [(value) => typeof value === 'string', Array.isArray];
  const passesUnlessEmpty = (value) => accepted(name).includes(value) === value.length > 0;
  return !(name in ARGUMENTS) && kinds.some((kind) => VALUES.filter(kind).every(passesUnlessEmpty));
}

/** The shortest and the longest string of a format, each with the option that moves that limit. */
function builtInLengthOf(name) {
  const { sides, sample } = OF_LENGTH[name];
  const lengths = Array.from({ length: 2200 }, (_, index) => index + 1);
  const limit = (side, options) => {
    const Class = onField(newClass(), validator[name](options));
    return lengths[side === 'lower' ? 'find' : 'findLast']((each) => passes(Class, sample(each)));
  };
  const limits = sides.map((side) => {
    const value = limit(side, {});
    const [option] = Object.entries(LENGTH_OPTIONS).find(
      ([key, lifted]) => limit(side, { [key]: lifted }) !== value,
    );
    return [side, { value, option }];
  });
  return Object.fromEntries(limits);
}

/** For each option that makes a check reject more: the other checks of its family that imply it. */
function stricterOptionsOf(name) {
  const { names } = library.families.find((family) => family.names.includes(name));
  const options = Object.entries(STRICTER_OPTIONS[name]).map(([option, value]) => {
    const values = accepted(name, [{ [option]: value }]);
    expect(values.length).toBeLessThan(accepted(name).length);
    return [option, names.filter((other) => within(accepted(other), values))];
  });
  return Object.fromEntries(options);
}

/** Whether `works` stops holding when the decorator and its value move to a static field. */
function instanceOnly(decorator, value, works) {
  const Class = Object.assign(newClass(), { m: value });
  decorator(Class, 'm');
  return !works(Class);
}

const checks = {
  async member(name, described) {
    expect(accepted(name), 'a sample that passes').not.toEqual([]);
    const [good] = accepted(name);
    const bad = VALUES.find((value) => !accepted(name).includes(value));
    const refuses = (Class) => !passes(Class, bad);

    const Refusing = onField(
      newClass(),
      custom(() => false),
      validator.Equals(Symbol()),
    );
    const Loosened = onField(
      newClass(onField(newClass(), check(name))),
      custom(() => true),
    );
    const discards = passes(onField(newClass(Refusing), check(name)), good) && !refuses(Loosened);
    return {
      effect: await fieldRig(
        () => check(name),
        (Class) => tagIf(refuses(Class)),
      ).effect(),
      repeat: discards ? 'discards' : 'adds',
      reappliedInSubclasses: refuses(newClass(Loosened)),
      instanceOnly: instanceOnly(check(name), bad, refuses),
      implies: implied(name, described.implies),
      limit: described.limit && limitOf(name),
      rejectsOnlyEmpty: rejectsOnlyEmpty(name),
      builtInLength: name in OF_LENGTH && builtInLengthOf(name),
      stricterOptions: name in STRICTER_OPTIONS && stricterOptionsOf(name),
    };
  },
};

async function condition(name) {
  const skipping = () =>
    name === 'IsOptional' ? validator.IsOptional() : validator.ValidateIf(() => false);
  const create = (Parent) =>
    Parent ? newClass(Parent) : onField(newClass(), validator.IsString());
  const skips = (Class) => passes(Class, undefined);
  const Base = onField(create(undefined), skipping());
  const Static = create(undefined);
  skipping()(Static, 'm');
  return {
    effect: await fieldRig(skipping, (Class) => tagIf(skips(Class)), create).effect(),
    repeat: skips(
      onField(
        newClass(Base),
        validator.ValidateIf(() => true),
      ),
    )
      ? 'adds'
      : 'replaces',
    instanceOnly: !skips(Static),
    claims: skips(Base) && !passes(Base, 1) && 'optional',
  };
}

/** These have no arguments of their own, so each is tagged with a validation group. */
async function ownSlot(name) {
  const decorator = (tag) => validator[name]({ groups: [tag] });
  const value = {
    IsDefined: undefined,
    ValidateNested: 1,
    Allow: 1,
    ValidatePromise: Promise.resolve(1),
  }[name];
  const works = async (Class, group) => {
    const instance = Object.assign(new Class(), { m: value });
    const options = { groups: [group], forbidUnknownValues: false, whitelist: name === 'Allow' };
    const errors = await validator.validate(instance, options);
    if (name === 'Allow') return 'm' in instance;
    // The root class requires a number, which a promise is not until it is awaited.
    return name === 'ValidatePromise' ? errors.length === 0 : errors.length > 0;
  };
  const create = (Parent) =>
    !Parent && name === 'ValidatePromise'
      ? onField(newClass(), validator.IsNumber({}, { always: true }))
      : newClass(Parent);
  const subject = fieldRig(decorator, async (Class) => tagIf(await works(Class, 'a')), create);
  const inForce = (Class) =>
    validator
      .getMetadataStorage()
      .getTargetValidationMetadatas(Class, '', false, false)
      .flatMap((rule) => tagsIn(rule.groups));
  const Static = create(undefined);
  decorator('a')(Static, 'm');
  const Checked = onField(
    newClass(onField(create(undefined), decorator('a'))),
    custom(() => true),
  );
  expect(inForce(Checked), 'beside a new value check').toEqual(['a']);
  return {
    effect: await subject.effect(),
    repeat: await fieldRig(decorator, inForce).repeat(),
    instanceOnly: !(await works(Static, 'a')),
  };
}

async function constraint(name, { needsMethod }) {
  const refusesWith = (Constraint) =>
    !passes(onField(newClass(), validator.Validate(Constraint)), 1);
  const create = (Parent) => {
    const Class = newClass(Parent);
    Class.prototype[needsMethod] = () => false;
    return Class;
  };
  const subject = classRig(
    () => validator[name](),
    (Class) => tagIf(refusesWith(Class)),
    create,
  );
  const Bare = onClass(newClass(), validator[name]());
  return {
    effect: await subject.effect('own-class'),
    needsMethod: await unless(/is not a function/, () => refusesWith(Bare), needsMethod),
  };
}

testLibrary(
  library,
  functionsOf(validator, /^[A-Z]/).filter(
    (name) => !/^(ValidationError|ValidationTypes|Validator|MetadataStorage)$/.test(name),
  ),
  {
    'Value checks': checks,
    Numbers: checks,
    'Strings that may be empty': checks,
    'String formats': checks,
    Arrays: checks,
    'Objects and dates': checks,
    Conditions: { member: condition },
    'Checks with a slot each': { member: ownSlot },
    'Constraint classes': { class: constraint },
  },
);
