import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-unsafe-narrowing');

test('the base writes outside a narrowed property', () => {
  const report = check({
    'slot.ts': `
      export class Slot<T> {
        item: T | null = null;
        clear() { this.item = null; }
      }
    `,
    'main.ts': `
      import { Slot } from './slot.js';
      export class FullSlot extends Slot<string> {
        override item = 'spare'; // report: property
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a caller writes outside a declared property', () => {
  const report = check(`
    class Ticket { state: 'open' | 'closed' = 'open'; }
    export const OpenTicket = class extends Ticket {
      declare state: 'open'; // report: property
    };
    export function close(ticket: Ticket) { ticket.state = 'closed'; }
  `);
  expect(report).toMatchSnapshot();
});

test('the base writes a new instance of the wider class', () => {
  const report = check(`
    class Engine { start() {} }
    class Turbo extends Engine { boost() {} }
    class Car {
      engine = new Engine();
      repair() { this.engine = new Engine(); }
    }
    export class Racer extends Car {
      override engine = new Turbo(); // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a caller passes outside a narrowed parameter', () => {
  const report = check(`
    interface Formatter { format(value: string | number): string }
    export class Upper implements Formatter {
      format(value: string) { return value.toUpperCase(); } // report: parameter
    }
    export const total = (formatter: Formatter) => formatter.format(42);
  `);
  expect(report).toMatchSnapshot();
});

test('the base passes outside a narrowed parameter', () => {
  const report = check(`
    class Message { text = ''; }
    class Mail extends Message { to = ''; }
    class Channel {
      ping() { this.send(new Message()); }
      send(message: Message) {}
    }
    export class Smtp extends Channel {
      override send(message: Mail) { message.to.trim(); } // report: parameter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a required parameter that is guarded or handed on is only a hazard', () => {
  const report = check(`
    class Exporter {
      run() { this.save(); this.load(); }
      save(path?: string) {}
      load(path?: string) {}
    }
    export class FileExporter extends Exporter {
      override save(path: string) { if (path) path.trim(); } // strict: narrower
      override load(path: string) { super.load(path); } // strict: narrower
    }
  `);
  expect(report).toMatchSnapshot();
});

test('narrowing without a write or a call is only a hazard', () => {
  const report = check(`
    class Ticket {
      state: 'open' | 'closed' = 'open';
      assign(to: string | number) {}
      reopen() { this.state = 'open'; }
    }
    export class OpenTicket extends Ticket {
      declare state: 'open'; // strict: narrower
      override assign(to: string) { to.trim(); } // strict: narrower
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a write in a method that the subclass replaces is only a hazard', () => {
  const report = check(`
    class Slot {
      item: string | null = null;
      clear() { this.item = null; }
    }
    export class FullSlot extends Slot {
      override item = 'spare'; // strict: narrower
      override clear() { this.item = 'spare'; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a write to a sibling or to the base itself is only a hazard', () => {
  const report = check(`
    class Slot { item: string | null = null; }
    class OpenSlot extends Slot { clear() { this.item = null; } }
    export class FullSlot extends Slot {
      override item = 'spare'; // strict: narrower
    }
    new Slot().item = null;
    export function empty(slot: OpenSlot) { slot.item = null; }
  `);
  expect(report).toMatchSnapshot();
});

test('a value from a factory that the subclass overrides is only a hazard', () => {
  const report = check(`
    class Engine { start() {} }
    class Turbo extends Engine { boost() {} }
    class Car {
      engine = new Engine();
      repair() { this.engine = this.build(); }
      build() { return new Engine(); }
    }
    export class Racer extends Car {
      declare engine: Turbo; // strict: narrower
      override build() { return new Turbo(); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a narrowed parameter that is only handed to super is only a hazard', () => {
  const report = check(`
    class Emitter {
      emit(event: string) {}
      close() { this.emit('close'); }
    }
    export class Clicks extends Emitter {
      override emit(event: 'click') { super.emit(event); } // strict: narrower
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lifted readonly is only a hazard', () => {
  const report = check(`
    class Account { readonly id: string = ''; }
    export class Guest extends Account {
      override id = 'guest'; // strict: lifted
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a type argument, a wider parameter and a narrowed readonly', () => {
  check(`
    class Store<T> {
      readonly kind: string = 'store';
      put(item: T) {}
      find(id: string) {}
    }
    export class Names extends Store<string> {
      override readonly kind = 'names';
      override put(item: string) { item.trim(); }
      override find(id: string | number) { String(id); }
    }
    export const fill = (store: Store<number>) => store.put(1);
  `);
});

test('a caller passes an instance of a sibling class', () => {
  const report = check(`
    class Animal { name = ''; }
    class Dog extends Animal { bark() {} }
    class Cat extends Animal { purr() {} }
    class Vet { treat(animal: Animal) {} }
    export class DogVet extends Vet {
      override treat(dog: Dog) { dog.bark(); } // report: parameter
    }
    const vet: Vet = new DogVet();
    const cat = new Cat();
    vet.treat(cat);
  `);
  expect(report).toMatchSnapshot();
});

test('a caller passes a constant that holds the wider class', () => {
  const report = check(`
    class Animal { name = ''; }
    class Dog extends Animal { bark() {} }
    class Vet { treat(animal: Animal) {} }
    export class DogVet extends Vet {
      override treat(dog: Dog) { dog.bark(); } // report: parameter
    }
    const vet: Vet = new DogVet();
    const stray = new Animal();
    vet.treat(stray);
  `);
  expect(report).toMatchSnapshot();
});

test('an optional parameter of an interface is made required', () => {
  const report = check(`
    interface Exporter { save(path?: string): string }
    export class FileExporter implements Exporter {
      save(path: string) { return path.trim(); } // report: required
    }
    export const run = (exporter: Exporter) => exporter.save();
  `);
  expect(report).toMatchSnapshot();
});

test('an optional property is made required, and the base clears it', () => {
  const report = check(`
    class Session {
      user?: string;
      logOut() { this.user = undefined; }
    }
    export class AdminSession extends Session {
      override user = 'admin'; // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a property that is narrowed together with its setter method is only a hazard', () => {
  const report = check(`
    class View {
      model: object | null = null;
      setModel(model: object) { this.model = model; }
    }
    export class DateView extends View {
      declare model: Date | null; // strict: narrower
      override setModel(model: Date) { super.setModel(model); } // strict: narrower
    }
    new DateView().setModel(new Date());
  `);
  expect(report).toMatchSnapshot();
});

test('a call on another implementer is only a hazard', () => {
  const report = check(`
    interface Formatter { format(value: string | number): string }
    class Plain implements Formatter { format(value: string | number) { return String(value); } }
    export class Upper implements Formatter {
      format(value: string) { return value.toUpperCase(); } // strict: narrower
    }
    const plain: Formatter = new Plain();
    plain.format(42);
  `);
  expect(report).toMatchSnapshot();
});

test("a setter narrows what the base's accepts", () => {
  const report = check(`
    class Field {
      set value(next: string | null) {}
      get value(): string | null { return null; }
      clear() { this.value = null; }
    }
    export class TextField extends Field {
      override get value(): string { return ''; }
      override set value(next: string) { next.trim(); } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a property is narrowed by inference', () => {
  const report = check(`
    class Panel {
      visible: boolean | 'auto' = 'auto';
      reset() { this.visible = 'auto'; }
    }
    export class Banner extends Panel {
      override visible = true; // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a narrowed parameter of a handler that is picked by key is only a hazard', () => {
  const report = check(`
    interface Command { type: string }
    interface Rename extends Command { type: 'rename'; to: string }
    interface Handler { handle(command: Command): void }
    export class RenameHandler implements Handler {
      handle(command: Rename) { command.to.trim(); } // strict: narrower
    }
    export const dispatch = (handlers: Record<string, Handler>, command: Command) =>
      handlers[command.type]?.handle(command);
  `);
  expect(report).toMatchSnapshot();
});

test("a write in a helper of the base's constructor is only a hazard", () => {
  check(`
    class Slot {
      item: string | null = null;
      constructor() { this.init(); }
      private init() { this.item = null; }
    }
    export class FullSlot extends Slot {
      override item = 'spare'; // strict: narrower
    }
  `);
});

test('a union that a guard of the subclass sorts out is only a hazard', () => {
  check(`
    type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
    interface Painter { accepts(shape: Shape): boolean; paint(shape: Shape): number }
    export class CirclePainter implements Painter {
      accepts(shape: Shape) { return shape.kind === 'circle'; }
      paint(shape: { kind: 'circle'; radius: number }) { return shape.radius; } // strict: narrower
    }
    export function paint(painters: Painter[], shape: Shape) {
      for (const painter of painters) if (painter.accepts(shape)) painter.paint(shape);
    }
  `);
});

test('an optional parameter is made required', () => {
  check(`
    class Exporter {
      run() { return this.save(); }
      save(options?: { path: string }): string { return ''; }
    }
    export class FileExporter extends Exporter {
      override save(options: { path: string }) { return options.path; } // report: required
    }
  `);
});

test('a defaulted parameter is made required', () => {
  check(`
    class Exporter {
      save(path = 'out'): string { return path; }
    }
    export class FileExporter extends Exporter {
      override save(path: string) { return path.trim(); } // report: required
    }
    export const run = (exporter: Exporter) => exporter.save();
  `);
});

test('a caller writes through a setter method of the base', () => {
  check(`
    class Animal { name = ''; }
    class Dog extends Animal { bark() {} }
    class Cat extends Animal { purr() {} }
    class Pen {
      resident = new Animal();
      admit(animal: Animal) { this.resident = animal; }
    }
    export class Kennel extends Pen {
      override resident = new Dog(); // report: property
    }
    new Kennel().admit(new Cat());
  `);
});

test("an arrow function narrows the parameter of an interface's method", () => {
  check(`
    interface Formatter { format(value: string | number): string }
    export class Upper implements Formatter {
      format = (value: string) => value.toUpperCase(); // report: parameter
    }
    export const total = (formatter: Formatter) => formatter.format(42);
  `);
});

test('a required parameter goes to a function that needs it', () => {
  check(`
    interface Greeter { greet(name?: string): string }
    const shout = (text: string) => text.toUpperCase();
    export class Loud implements Greeter {
      greet(name: string) { return shout(name); } // report: required
    }
    export const hello = (greeter: Greeter) => greeter.greet();
  `);
});

test('a value that may be undefined is evidence only where the method itself fails on it', () => {
  check(`
    interface Greeter { greet(name?: string): string }
    const shout = (text: string) => text?.toUpperCase();
    export class Loud implements Greeter {
      greet(name: string) { return shout(name); } // strict: narrower
    }
    export class Quiet implements Greeter {
      greet(name: string) { return name.toLowerCase(); } // report: required
    }
    export const hello = (greeter: Greeter, user: { name?: string }) => greeter.greet(user.name);
  `);
});

test('a literal is evidence by what it lacks or spells out, not by what it hands on', () => {
  check(`
    interface Shape { kind: string; size?: number; label?: object }
    interface Painter { paint(shape: Shape): unknown; fill(shape: Shape): unknown; name(shape: Shape): unknown }
    export class CirclePainter implements Painter {
      paint(shape: { kind: 'circle' }) { return [shape]; } // report: parameter
      fill(shape: { kind: string; size: number }) { return [shape]; } // report: parameter
      name(shape: { kind: string; label: Date }) { return [shape]; } // strict: narrower
    }
    export function draw(painter: Painter, label: object) {
      painter.paint({ kind: 'square' });
      painter.fill({ kind: 'circle' });
      painter.name({ kind: 'circle', label });
    }
  `);
});

test('a call through other type arguments cannot reach the class', () => {
  const source = (argument, mark) => `
    interface Sink<T> { put(value: T | null): void }
    export class Names implements Sink<string> {
      put(value: string) { value.trim(); } // ${mark}
    }
    export const clear = (sink: Sink<${argument}>) => sink.put(null);
  `;
  check(source('number', 'strict: narrower'));
  check(source('string', 'report: parameter'));
  check(source('string | number', 'report: parameter'));
});

test('a call through a parent of the interface reaches the class', () => {
  check(`
    interface Sink { put(value: string | null): void }
    interface Named extends Sink { name: string }
    interface Counted extends Sink { count: number }
    export class Names implements Named {
      name = '';
      put(value: string) { value.trim(); } // report: parameter
    }
    export const other = (sink: Counted) => sink.put(null);
    export const clear = (sink: Sink) => sink.put(null);
  `);
});

test('a type argument that is passed up is no narrowing, and a part of it is', () => {
  check(`
    abstract class Queue<T> { abstract push(item: T): void; abstract peek(item: T): void; }
    export class Words extends Queue<string | null> {
      push(item: string | null) { return [item]; }
      peek(item: string) { item.trim(); } // report: parameter
    }
    export const poke = (queue: Queue<string | null>) => [queue.push(null), queue.peek(null)];
  `);
});

test('an unknown parameter is narrowed', () => {
  check(`
    interface Handler { handle(payload: unknown): void }
    export class Greeter implements Handler {
      handle(payload: string) { payload.trim(); } // report: parameter
    }
    export const ping = (handler: Handler) => handler.handle(42);
  `);
});

test('a method that reads only what every argument has is only a hazard', () => {
  check(`
    interface Input { id: string; checked: boolean }
    interface Area { id: string; rows: number }
    interface Marker { mark(control: Input | Area): string }
    export class IdMarker implements Marker {
      mark(control: Input) { return control.checked ? control.id : ''; } // strict: narrower
    }
    export const mark = (marker: Marker, area: Area) => marker.mark(area);
  `);
});

test('a property that the method only sets is not needed of the argument', () => {
  check(`
    interface Port { send(): void }
    interface Socket extends Port { close(): void; owner?: object }
    interface Listener { listen(port: Port): void }
    class Pipe { send() {} }
    export class Server implements Listener {
      listen(port: Socket) { port.owner = this; port.send(); } // strict: narrower
    }
    export const start = (listener: Listener) => listener.listen(new Pipe());
  `);
});

test.each([
  ['<T>(repo: Repo<T>) => repo.find()', 'report: required'],
  ["(repo: Pick<Repo<string>, 'find'>) => repo.find()", 'report: required'],
  ["(repo: Repo<string>) => repo.kind === 'memory' && repo.find()", 'strict: narrower'],
])('the caller %s', (caller, mark) => {
  check(`
    interface Repo<T> { readonly kind: string; find(query?: { limit: number }): T[] }
    export class Names implements Repo<string> {
      readonly kind = 'sql';
      find(query: { limit: number }) { return [''].slice(query.limit); } // ${mark}
    }
    export const all = ${caller};
  `);
});

const SIZED = `
  export interface Sized { resize(to: number | string): void }
  export const all: Sized[] = [];
`;
const box = (mark) => `
  import type { Sized } from './sized.js';
  export class Box implements Sized {
    width = 0;
    resize(to: number) { this.width = to * 2; } ${mark}
  }
`;
const resizing = (count) => `for (const each of all) { ${"each.resize('auto'); ".repeat(count)}}`;

test.each([
  ['a rare name in any file', "import { all } from './sized.js';", 5, '// report: parameter'],
  ['a common name in no other file', "import { all } from './sized.js';", 6, '// strict: narrower'],
  [
    'a common name where its type is named',
    "import { all, type Sized } from './sized.js';",
    6,
    '// report: parameter',
  ],
])('callers are followed for %s', (_, head, count, mark) => {
  check({ 'sized.ts': SIZED, 'box.ts': box(mark), 'main.ts': `${head}\n${resizing(count)}` });
});

test.each([
  [
    'a chain of annotations',
    'class Host { inner!: { sized: Sized }; get outer(): Host { return this; } run() { this.outer.inner.sized.resize("auto"); } }',
  ],
  [
    'the result of a function',
    'declare function find(): Sized | undefined; const found = find(); found?.resize("auto");',
  ],
  ['one part of a union', 'declare const either: Other | Sized; either.resize("auto");'],
  [
    'a type argument',
    'interface Ref<T> { current: T } declare const ref: Ref<Sized>; ref.current.resize("auto");',
  ],
  [
    'a guard on a type without the member',
    'declare function isSized(it: unknown): it is Sized; declare const it: object; if (isSized(it)) it.resize("auto");',
  ],
  [
    'a loop variable that hides another',
    'declare const each: Other; export function run(list: Sized[]) { for (const each of list) each.resize("auto"); }',
  ],
])('a receiver is reached through %s', (_, caller) => {
  const head =
    "import type { Sized } from './sized.js'; interface Other { resize(to: string): void }";
  check({
    'sized.ts': SIZED,
    'box.ts': box('// report: parameter'),
    'main.ts': `${head}\n${caller}`,
  });
});

test.each([
  [
    'another type with the member',
    'interface Other { resize(to: string): void } declare const it: Other; it.resize("auto");',
  ],
  [
    'a value that is declared to fit',
    'declare const it: Sized; declare const box: { width: number }; it.resize(box.width);',
  ],
  [
    'a loop variable that was looked at',
    'export function run(it: Sized, list: string[]) { for (const to of list) if (to.length > 9) it.resize(to); }',
  ],
  [
    'a property that was looked at',
    'export function run(it: Sized, job: { to: string }) { if (job.to.length > 9) it.resize(job.to); }',
  ],
])('%s is no evidence', (_, caller) => {
  check({
    'sized.ts': SIZED,
    'box.ts': box('// strict: narrower'),
    'main.ts': `import type { Sized } from './sized.js';\n${caller}`,
  });
});

test('an ancestor passes outside a protected method of another instance', () => {
  check(`
    class Part {
      protected resize(_to: number | string) {}
      static reset(parts: Part[]) { parts.forEach((part) => part.resize('auto')); }
    }
    export class Box extends Part {
      width = 0;
      protected override resize(to: number) { this.width = to * 2; } // report: parameter
    }
  `);
});

test('type arguments count inside an annotation, and a namespace tells two names apart', () => {
  check(`
    namespace Wide { export interface Options { id: string } }
    namespace Narrow { export interface Options { id: string; size: number } }
    interface Store<T> { put(items: Array<T>): void; open(options: Wide.Options): void }
    export class Names implements Store<string> {
      put(items: Array<string>) { items.join(); }
      open(options: Narrow.Options) { options.size.toFixed(); } // report: parameter
    }
    export class Mixed implements Store<string | number> {
      put(items: Array<string>) { items.join(); } // strict: narrower
      open(_options: Wide.Options) {}
    }
    export const start = (store: Store<string>) => store.open({ id: 'a' });
  `);
});

test.each([
  ['the counter of a loop', 'for (let index = 0; index < 3; index++) it.show(index);'],
  ['an optional chain in a variable', 'const name = user?.name; it.show(name);'],
  [
    'another type of the same name',
    'type Label = number; const given: { id: Label } = { id: 1 }; it.show(given.id);',
  ],
])('%s is outside', (_, body) => {
  check(`
    type Label = string;
    interface View { show(text: Label | number | undefined): void }
    export class Title implements View {
      show(text: Label) { text.trim(); } // report: parameter
    }
    export function run(it: View, user?: { name: Label }) { ${body} }
  `);
});

test.each([
  [
    'a supertype that is narrowed',
    '',
    'const found = find(); if (found instanceof Field) found.value = 1;',
  ],
  ['brackets', 'protected', "field['value'] = 1;"],
  ['a function on the class', 'protected', 'return function (this: Field) { field.value = 1; };'],
])('a write goes through %s', (_, modifier, body) => {
  check(`
    class Control { ${modifier} value: unknown; }
    class Field extends Control { ${modifier} override value: string | number = 1; } // strict: narrower
    export class Name extends Field {
      ${modifier} override value = ''; // report: property
    }
    declare function find(): Control;
    export function run(field: Field) { ${body} }
  `);
});

test('a mapped type promises more than the declaration that it maps', () => {
  check(`
    class Animal { legs = 4; }
    interface Home { pet: Animal }
    export class Kennel implements Partial<Home> {
      pet: Animal & { bark?(): void } = new Animal(); // report: property
    }
    export function clear(home: Partial<Home>) { home.pet = undefined; }
  `);
});

test("a class's base comes before the parents of its merged interface", () => {
  check(`
    class Base { value: string | number = 1; }
    interface Wide { value: string | number }
    interface Merged extends Wide {}
    class Merged extends Base {}
    export class Name implements Merged {
      value = ''; // report: property
    }
    export function reset(it: Merged) { it.value = 1; }
  `);
});
