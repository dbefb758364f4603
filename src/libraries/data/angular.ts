import type { Library } from '../description/library.js';

export const angular: readonly Library[] = [
  {
    name: 'Angular',
    packages: { '@angular/core': '21' },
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
      readFromInstance: { ngOnDestroy: 'Injectable' },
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
          neededWhen: [['concrete', 'undecorated', 'leaf', 'passed', 'never-constructed']],
          consequence: 'the base class is built in its place',
        },
        details: {
          Component: { listsMembers: { inputs: 'Input' } },
          Directive: { listsMembers: { inputs: 'Input' } },
        },
      },
      {
        title: 'Services',
        names: ['Injectable'],
        class: {
          effect: 'own-class',
          slot: 'definition',
          neededWhen: [['undecorated', 'new-parameters', 'passed', 'never-constructed']],
          consequence: 'the injector cannot build it',
        },
      },
      { title: 'Modules', names: ['NgModule'], class: { effect: 'own-class', loss: 'strict' } },
    ],
  },
];
