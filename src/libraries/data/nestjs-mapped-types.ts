import type { Copier, Library } from '../description/library.js';

type MappedType = 'PartialType' | 'PickType' | 'OmitType' | 'IntersectionType';

/** The mapped-type functions, for a package whose versions copy the given libraries' metadata. */
export function mappedTypes(copies: readonly string[]): Record<MappedType, Copier> {
  return {
    PartialType: { copies, adds: { library: 'class-validator', name: 'IsOptional' } },
    PickType: { copies },
    OmitType: { copies },
    IntersectionType: { copies },
  };
}

export const nestjsMappedTypes: readonly Library[] = [
  {
    name: 'NestJS mapped types',
    packages: { '@nestjs/mapped-types': '2 || 12' },
    families: [],
    copiers: mappedTypes(['class-validator', 'class-transformer']),
  },
];
