import type ts from 'typescript';
import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { isReportable } from '../../../decorators/in-effect.js';
import { namedOptionsOf } from '../../../decorators/validators.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { describeExport, libraryNamed } from '../../../libraries/catalogue.js';
import { itemsOf, literalOf, propertiesOf } from '../../../values/literals.js';

/* Listeners that a class decorator lists, as in `@Directive({ host: { '(click)': 'flip()' } })`. */

export interface Listener {
  readonly event: string;
  /** The code that it runs, in a form that is equal for two spellings of one call. */
  readonly handler: string;
  /** The class decorator that lists it, or the member decorator that adds it. */
  readonly decorator: Applied;
  /** Set if it is listed: the value of its entry. */
  readonly entry?: ts.Node;
}

export interface RepeatedListener {
  readonly own: Listener;
  readonly inherited: Listener;
}

/** The library adds a subclass's listeners to the inherited ones, so one that is repeated runs twice. */
export function repeatedListenersIn(cls: ClassModel): RepeatedListener[] {
  const listeners = listenersOf(cls);
  const all = listeners.length > 0 ? lineageOf(cls.parent).flatMap(listenersOf) : [];
  return listeners.flatMap((own) => {
    // Two member decorators are compared like any other repeat.
    const inherited = all.find(
      ({ event, handler, entry }) =>
        event === own.event && handler === own.handler && !!(entry ?? own.entry),
    );
    return inherited ? { own, inherited } : [];
  });
}

function listenersOf(cls: ClassModel): Listener[] {
  return decoratorsOn(cls)
    .filter(isReportable)
    .flatMap((decorator) => {
      const library = libraryNamed(decorator.library ?? '');
      return Object.entries(decorator.description.listsMembers ?? {})
        .filter(
          ([, name]) =>
            library && describeExport({ library, name }, 'member').repeat === 'runs-twice',
        )
        .flatMap(([option, name]) => [
          ...listedIn(decorator, option),
          ...decoratedWith(decorator, name),
        ]);
    });
}

function listedIn(decorator: Applied, option: string): Listener[] {
  const { model } = decorator.owner;
  const table = namedOptionsOf(decorator).get(option);
  return [...((table && propertiesOf(model, table)) ?? [])].flatMap(([key, value]) => {
    const [event, code] = [/^\((.+)\)$/.exec(key)?.[1], literalOf(model, value)];
    if (event === undefined || typeof code !== 'string') return [];
    return { event, handler: normalised(code), decorator, entry: value.node };
  });
}

/** `@HostListener('click', ['$event']) flip` is the same as `'(click)': 'flip($event)'`. */
function decoratedWith({ owner, library }: Applied, name: string): Listener[] {
  const { model } = owner;
  return decoratorsIn(owner)
    .filter((each) => each.library === library && each.name === name && isReportable(each))
    .flatMap((decorator) => {
      const {
        member,
        args: [first, second],
      } = decorator;
      const event = literalOf(model, first);
      const given = (second ? itemsOf(model, second) : [])?.map((each) => literalOf(model, each));
      if (typeof event !== 'string' || !member || !given || given.includes(undefined)) return [];
      return { event, handler: normalised(`${member.name}(${given.join()})`), decorator };
    });
}

function normalised(code: string): string {
  return code.replace(/\s+/g, '').replace(/^this\.|;$/g, '');
}
