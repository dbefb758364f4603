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
    function close(ticket: Ticket) { ticket.state = 'closed'; }
    close(new OpenTicket());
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
    total(new Upper());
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
    run(new FileExporter());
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
    run(new FileExporter());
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
    total(new Upper());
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
    hello(new Loud());
  `);
});

test('a literal is evidence by what it lacks or spells out, not by what it hands on', () => {
  check(`
    interface Shape { kind: string; size?: number; label?: object }
    interface Painter { paint(shape: Shape): unknown; fill(shape: Shape): unknown; name(shape: Shape): unknown }
    export class CirclePainter implements Painter {
      paint(shape: { kind: 'circle' }) { return shape.kind; } // report: parameter
      fill(shape: { kind: string; size: number }) { return shape.size; } // report: parameter
      name(shape: { kind: string; label: Date }) { return shape.label; } // strict: narrower
    }
    export function draw(painter: Painter, label: object) {
      painter.paint({ kind: 'square' });
      painter.fill({ kind: 'circle' });
      painter.name({ kind: 'circle', label });
    }
    draw(new CirclePainter(), {});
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
    poke(new Words());
  `);
});

test('an unknown parameter is narrowed', () => {
  check(`
    interface Handler { handle(payload: unknown): void }
    export class Greeter implements Handler {
      handle(payload: string) { payload.trim(); } // report: parameter
    }
    export const ping = (handler: Handler) => handler.handle(42);
    ping(new Greeter());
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
    mark(new IdMarker(), { id: '', rows: 1 });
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
    start(new Server());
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
    start(new Names());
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
    clear(new Kennel());
  `);
});

const SIZED = `
  interface Sized { resize(to: number | string): void }
  export class Box implements Sized {
    width = 0;
    resize(to: number) { this.width = to * 2; } // MARK
  }
`;

test.each([
  ['a constant', "const it: Sized = new Box(); it.resize('auto');"],
  ['two constants', "const box = new Box(); const it: Sized = box; it.resize('auto');"],
  ['an assertion', "(new Box() as Sized).resize('auto');"],
  [
    'two functions',
    "function a(it: Sized) { b(it); } function b(it: Sized) { it.resize('auto'); } a(new Box());",
  ],
  ['a value in a constant', "const AUTO = 'auto'; const it: Sized = new Box(); it.resize(AUTO);"],
  [
    'a value of another type',
    'export function run(to: string) { const it: Sized = new Box(); it.resize(to); }',
  ],
])('an instance gets a wider value through %s', (_, code) => {
  check(`${SIZED.replace('MARK', 'report: parameter')}  ${code}`);
});

test.each([
  [
    'a call that could reach any implementer',
    "export const run = (it: Sized) => it.resize('auto');",
  ],
  [
    'a variable that is assigned again',
    "export function run(other: Sized) { let it: Sized = new Box(); it = other; it.resize('auto'); }",
  ],
  [
    'a call behind a test of the object',
    "const it: Sized = new Box(); if (!(it instanceof Box)) it.resize('auto');",
  ],
  [
    'a declared type that only allows more',
    'export function run(to: string | number) { const it: Sized = new Box(); it.resize(to); }',
  ],
])('%s is no evidence', (_, code) => {
  check(`${SIZED.replace('MARK', 'strict: narrower')}  ${code}`);
});

test('a type parameter counts as the type that the subclass gives it', () => {
  check(`
    abstract class Report<Row> {
      constructor(private readonly row: Row) {}
      protected abstract cell(row: Row): string;
      print() { return this.cell(this.row); }
    }
    type Sale = { buyer: string };
    export class Buyers extends Report<Sale> {
      protected cell({ buyer }: Sale & { tax: number }) { return buyer; } // strict: narrower
    }
    export class Taxes extends Report<Sale> {
      protected cell({ tax }: Sale & { tax: number }) { return tax.toFixed(); } // report: parameter
    }
    export class Optional extends Report<Sale | undefined> {
      protected cell(row: Sale) { return row.buyer; } // strict: narrower
    }
  `);
});

test('a type parameter that is fixed to a class may hold an instance of a subclass', () => {
  check(`
    class Entry { id = 1; }
    class Book extends Entry { isbn = '0'; }
    abstract class Menu<Subject> {
      constructor(private readonly subject: Subject) {}
      protected abstract label(subject: Subject): string;
      show() { return this.label(this.subject); }
    }
    export class BookMenu extends Menu<Entry> {
      protected label(book: Book) { return book.isbn.trim(); } // strict: narrower
    }
  `);
});

test('a parameter that only goes where the wider type fits is only a hazard', () => {
  check(`
    const send = (job: { page: string | number }) => job;
    abstract class Printer {
      abstract print(page: string | number): unknown;
      test() { this.print(1); }
    }
    export class Laser extends Printer {
      print(page: string) { return send({ page }); } // strict: narrower
    }
  `);
});

test('a write in a protected method counts only for a class that calls it', () => {
  check(`
    class Cache {
      hit?: string;
      protected flush() { this.hit = undefined; }
    }
    export class Warm extends Cache {
      override hit = 'warm'; // strict: narrower
    }
    export class Hot extends Cache {
      override hit = 'hot'; // report: property
      stop() { this.flush(); }
    }
  `);
});

test('two types of one name are told apart', () => {
  check({
    'base.ts': `
      export interface Options { id: string }
      export abstract class Job {
        abstract start(options: Options): void;
        run() { this.start({ id: 'a' }); }
      }
    `,
    'main.ts': `
      import { Job } from './base.js';
      interface Options { id: string; queue: string }
      export class Mail extends Job {
        start(options: Options) { options.queue.trim(); } // report: parameter
      }
    `,
  });
});

test('a branch that only passes a value on may be meant for another subclass', () => {
  check(`
    interface Video { width: number }
    interface Audio { channels: number }
    class Loader {
      onLoaded(event: { video: Video } | { audio: Audio }) {
        this.reload('video' in event ? event.video : event.audio);
      }
      protected reload(_track: Video | Audio) { return 0; }
    }
    export class VideoLoader extends Loader {
      protected override reload(track: Video) { return track.width; } // strict: narrower
    }
  `);
});

test('a write that tsc rejects itself is left to tsc', () => {
  check(
    `
      interface Person { name: string | null }
      export class Employee implements Person {
        name = ''; // strict: narrower
      }
      const employee = new Employee();
      employee.name = null;
    `,
    { errors: [2322] },
  );
});

test.each([
  ['a loop', 'const all: Meter[] = [new Ruler()]; for (const each of all) each.measure(1);'],
  ['forEach', 'const all: Meter[] = [new Ruler()]; all.forEach((each) => each.measure(1));'],
  [
    'a function that checks the value',
    'function use(meter: Meter, size: number) { if (size) meter.measure(size); } use(new Ruler(), 1);',
  ],
  ['a result', 'const pick = (): Meter => new Ruler(); pick().measure(1);'],
  [
    'a field',
    'class Desk { readonly meter: Meter = new Ruler(); use() { this.meter.measure(1); } }',
  ],
  [
    'a parameter property',
    'class Desk { constructor(private meter: Meter) {} use() { this.meter.measure(1); } } new Desk(new Ruler());',
  ],
])('an instance is followed through %s', (_, use) => {
  check(`
    interface Meter { measure(thing: string | number): number }
    export class Ruler implements Meter {
      measure(thing: string) { return thing.length; } // report: parameter
    }
    ${use}
  `);
});

test.each([
  'const all: Meter[] = [new Ruler()]; for (const each of all) if (each.isExact) each.measure(1);',
  'function use(meter: Meter, isText: boolean) { if (!isText) meter.measure(1); } use(new Ruler(), true);',
  'class Desk { constructor(private meter: Meter, private isText: boolean) {} use() { if (!this.isText) this.meter.measure(1); } } new Desk(new Ruler(), true);',
  'declare const other: Meter; const all: Meter[] = [new Ruler(), other]; all[1]?.measure(1);',
  'class Desk { private meter: Meter = new Ruler(); use(next: Meter) { this.meter = next; this.meter.measure(1); } }',
  'declare const other: Meter; function pick(isText: boolean): Meter { if (isText) return new Ruler(); return other; } pick(false).measure(1);',
])('an instance is not followed where another may take its place: %s', (use) => {
  check(`
    interface Meter { isExact?: boolean; measure(thing: string | number): number }
    export class Ruler implements Meter {
      measure(thing: string) { return thing.length; } // strict: narrower
    }
    ${use}
  `);
});

test.each([
  ['if (!this.seat) this.seat = 0;', 'strict: narrower'],
  ['if (this.seat !== undefined) return; this.seat = 0;', 'strict: narrower'],
  ['if (this.isNumbered()) this.seat = 0;', 'strict: narrower'],
  ['if (this.seat) this.seat = 0;', 'report: property'],
])('a write under a condition that the subclass decides: %s', (body, mark) => {
  check(`
    class Ticket {
      seat?: string | number;
      isNumbered() { return true; }
      assign() { ${body} }
    }
    export class Pass extends Ticket {
      override seat: string = 'any'; // ${mark}
      override isNumbered() { return false; }
    }
  `);
});

test('an array is only as certain as its elements', () => {
  check(`
    class Scale { min = 0; }
    class LogScale extends Scale { base = 10; }
    class Axis {
      scale = new Scale();
      scales: Scale[] = [];
      spare: Scale[] = [];
      reset() { this.scales = [this.scale]; this.spare = [new Scale()]; }
    }
    export class LogAxis extends Axis {
      declare scales: LogScale[]; // strict: narrower
      declare spare: LogScale[]; // report: property
    }
  `);
});

test('a parameter that no known call fills is no certain value', () => {
  const report = check(`
    class Box {
      side: 'left' | 'top' | 'round' = 'left';
      set edge(value: 'left' | 'top') { this.side = value; }
    }
    export class Ring extends Box {
      override side = 'round' as const; // strict: property
    }
  `);
  expect(report).toContain('No call is known that passes such a value to this class.');
});
