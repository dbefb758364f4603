import ts from 'typescript';
import { coveredBy, storageOf, winnerOf } from './construction/winner.js';
import { modelOf, type Model } from './core/model.js';
import { normaliseSettings, type Settings } from './settings/settings.js';
import { classOf } from './hierarchy/classes.js';
import { contractsIn, implementedTypesOf, type Contract } from './hierarchy/contracts.js';
import { findMember } from './hierarchy/lookup.js';
import { reflectDecorators } from './reflect/decorators.js';
import {
  allContractsOf,
  instanceMembersOf,
  keyNamed,
  memberFor,
  originsOf,
  reflectContract,
  reflectMember,
} from './reflect/members.js';
import type { InterfaceArgument, Reflector } from './reflect/types.js';

export type { Effect } from './libraries/description/description.js';
export type { DecoratorSetting } from './settings/decorator-setting.js';
export type { Settings } from './settings/settings.js';
export type { MemberKind } from './hierarchy/types.js';
export type * from './reflect/types.js';

/**
 * Asks of a program what the rules ask. `settings` is what `settings.heritage` holds in an ESLint
 * config, with paths relative to the program's current directory.
 */
export function createReflector(program: ts.Program, settings?: Settings): Reflector {
  const model = modelOf(program, normaliseSettings(settings, program.getCurrentDirectory()));
  return {
    interfaceMap(node, contract) {
      const cls = classOf(model, node);
      return contractsFor(model, contract).map((each) => {
        const member = winnerOf(cls, each.key) ?? findMember(cls, each.key);
        return { contract: reflectContract(each), member: member && reflectMember(member) };
      });
    },
    contractsOf(argument) {
      const member = memberFor(model, argument);
      return member ? allContractsOf(member).map(reflectContract) : [];
    },
    membersOutsideContracts(node, contract) {
      const cls = classOf(model, node);
      const contracts = contract
        ? contractsFor(model, contract)
        : implementedTypesOf(cls).flatMap((each) => contractsIn(model, each));
      const keys = new Set(contracts.map(({ key }) => key));
      return instanceMembersOf(cls)
        .filter(({ key }) => !keys.has(key))
        .map(reflectMember);
    },
    sameOrigin(a, b) {
      const origins = new Set(originsOf(model, a));
      return originsOf(model, b).some((node) => origins.has(node));
    },
    resolveMember(node, name, { static: isStatic = false } = {}) {
      const cls = classOf(model, node);
      const winner = winnerOf(cls, keyNamed(cls, name, isStatic), isStatic);
      return (
        winner && {
          winner: reflectMember(winner),
          covered: coveredBy(cls, winner).map(reflectMember),
        }
      );
    },
    storageOf(argument) {
      const member = memberFor(model, argument);
      const storage = member ? storageOf(member) : ({ kind: 'none' } as const);
      return 'field' in storage
        ? { kind: storage.kind, field: reflectMember(storage.field) }
        : storage;
    },
    decoratorsOf(subject) {
      const isClass = !('declaration' in subject) && ts.isClassLike(subject);
      const site = isClass ? classOf(model, subject) : memberFor(model, subject);
      return site ? reflectDecorators(site) : [];
    },
  };
}

function contractsFor(model: Model, argument: InterfaceArgument): Contract[] {
  const { checker } = model;
  const type = 'kind' in argument ? checker.getTypeAtLocation(argument) : argument;
  return contractsIn(model, { name: checker.typeToString(type), type });
}
