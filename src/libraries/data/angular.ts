import type { Library } from '../description/library.js';
import type { Evidence } from '../description/loss-conditions.js';

/** The injector builds a class that it gets in one of these ways as itself, with no definition. */
const PROVIDED = 'provide,useClass,useExisting,providers,viewProviders,inject,get';

const NEW_DEPENDENCIES: readonly Evidence[] = [
  'undecorated',
  'new-parameters',
  'passed',
  'never-constructed',
];

const LISTED_MEMBERS = { inputs: 'Input', host: 'HostListener' };

/** `services` are the class decorators that make a class injectable. */
function angularVersion(range: string, services: readonly string[]): Library {
  return {
    name: 'Angular',
    packages: { '@angular/core': range },
    hooks: {
      names: [
        'ngOnChanges',
        'ngOnInit',
        'ngDoCheck',
        'ngAfterContentInit',
        'ngAfterContentChecked',
        'ngAfterViewInit',
        'ngAfterViewChecked',
        'ngOnDestroy',
      ],
      readFromPrototype: true,
      calledByName: ['ngOnChanges'],
      readFromInstance: { ngOnDestroy: services },
      teardown: ['ngOnDestroy'],
      followedBy: {
        ngOnInit: 'ngDoCheck',
        ngAfterContentInit: 'ngAfterContentChecked',
        ngAfterViewInit: 'ngAfterViewChecked',
      },
      view: { decorator: 'Component', inline: 'template', file: 'templateUrl' },
    },
    families: [
      {
        title: 'Inputs',
        names: ['Input'],
        member: {
          effect: 'registers',
          slotKey: { argument: 0, option: 'alias' },
          shorthand: 'alias',
          repeat: 'replaces',
          vitalOptions: ['transform'],
          overwrites: 'InputSignalWithTransform',
          consequence: 'templates cannot bind it',
        },
      },
      {
        title: 'Outputs and host bindings',
        names: ['Output', 'HostBinding'],
        member: { effect: 'registers' },
      },
      {
        title: 'Queries',
        names: ['ViewChild', 'ViewChildren', 'ContentChild', 'ContentChildren'],
        member: { effect: 'registers', repeat: 'replaces' },
      },
      {
        title: 'Host listeners',
        names: ['HostListener'],
        member: {
          effect: 'registers',
          slotKey: { argument: 0 },
          repeat: 'runs-twice',
          consequence: 'it is never called',
        },
      },
      {
        title: 'Constructor parameters',
        names: ['Inject', 'Optional', 'Self', 'SkipSelf', 'Host', 'Attribute'],
        constructorParameter: {
          effect: 'own-class',
          consequence: 'injection fails or finds another provider',
        },
        // Without `Self` or `Host` the search only goes further, and finds the same provider first.
        details: {
          Inject: { namesToken: true },
          Optional: { allowsAbsence: true },
          Self: { loss: 'strict' },
          Host: { loss: 'strict' },
        },
      },
      {
        title: 'Components, directives and pipes',
        names: ['Component', 'Directive', 'Pipe'],
        class: {
          effect: 'own-class',
          slot: 'definition',
          neededWhen: [
            [
              'concrete',
              'undecorated',
              'leaf',
              'passed',
              'never-constructed',
              `given-beyond:${PROVIDED}`,
            ],
            ['concrete', 'leaf', ...NEW_DEPENDENCIES],
          ],
          consequence: 'the base class is built in its place',
        },
        details: {
          Component: { listsMembers: LISTED_MEMBERS },
          Directive: { listsMembers: LISTED_MEMBERS },
        },
      },
      {
        title: 'Services',
        names: services,
        class: {
          effect: 'own-class',
          slot: 'definition',
          neededWhen: [NEW_DEPENDENCIES],
          consequence: 'the injector cannot build it',
        },
        // It also provides the class, so a subclass that nothing else provides needs it.
        ...(services.includes('Service') && {
          details: {
            Service: {
              neededWhen: [
                NEW_DEPENDENCIES,
                ['concrete', 'undecorated', 'only-given-to:inject,get'],
              ],
            },
          },
        }),
      },
      { title: 'Modules', names: ['NgModule'], class: { effect: 'own-class', loss: 'strict' } },
    ],
  };
}

export const angular: readonly Library[] = [
  angularVersion('22', ['Injectable', 'Service']),
  angularVersion('21', ['Injectable']),
];
