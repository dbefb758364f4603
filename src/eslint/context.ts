import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** Only for a file that is known to have type information. */
export function servicesOf({ sourceCode }: Context): ParserServicesWithTypeInformation {
  return sourceCode.parserServices as ParserServicesWithTypeInformation;
}
