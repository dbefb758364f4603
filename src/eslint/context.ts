import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import type ts from 'typescript';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** Only for a file that is known to have type information. */
export function servicesOf({ sourceCode }: Context): ParserServicesWithTypeInformation {
  return sourceCode.parserServices as ParserServicesWithTypeInformation;
}

export function compilerNodeOf(context: Context, node: TSESTree.Node): ts.Node | undefined {
  return servicesOf(context).esTreeNodeToTSNodeMap.get(node);
}
