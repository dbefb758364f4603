import { isPrivateKey } from '../core/keys.js';
import { decoratorsOn, placeNodeOf, type Applied } from '../decorators/applied.js';
import { hasOptedIn, inEffectOn, inEffectOnClass } from '../decorators/in-effect.js';
import { copyOf } from '../decorators/mapped-types.js';
import { hasArgumentsOf, isNamedBy, requirementsFor } from '../decorators/requirements.js';
import { declarationsOf, lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { ReflectedDecorator } from './types.js';

export function reflectDecorators(site: ClassModel | Member): ReflectedDecorator[] {
  const cls = 'owner' in site ? site.owner : site;
  const acting = ('owner' in site ? inEffectOn(site) : inEffectOnClass(site)).filter(
    (each) => each.description.effect !== 'opt-in' || hasOptedIn(cls, each),
  );
  const written = writtenAlong(site)
    .filter(({ usage }) => !usage)
    .map((each): ReflectedDecorator => ({
      name: each.name,
      text: each.expression.getText(),
      origin: each.owner === cls ? 'own' : 'inherited',
      declaration: placeNodeOf(each),
      inEffect: acting.includes(each),
      effect: each.description.effect,
      library: each.library,
    }));
  const required = requirementsFor(site).map((requirement): ReflectedDecorator => ({
    name: requirement.binding?.name ?? requirement.name,
    text: requirement.expression.getText(),
    origin: 'required',
    declaration: requirement.tag.parent.parent,
    inEffect: acting.some(
      (each) => isNamedBy(requirement, each) && hasArgumentsOf(requirement, each),
    ),
    effect: undefined,
    library: undefined,
  }));
  return [...written, ...required];
}

function writtenAlong(site: ClassModel | Member): Applied[] {
  if (!('owner' in site)) return lineageOf(site).flatMap(decoratorsOn);
  const chain = isPrivateKey(site.key)
    ? [site]
    : declarationsOf(site.owner, site.key, site.isStatic);
  const all = chain.flatMap((member) =>
    copyOf(member.owner) ? inEffectOn(member) : decoratorsOn(member),
  );
  return [...new Set(all)];
}
