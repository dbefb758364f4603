/*
 * The part of the compiler's API that the plugin uses. Add a name here to use it as `ts.name`.
 *
 * Importing `typescript` itself would cost twice. Node would read and scan its nine megabytes again,
 * although the parser has loaded them, and every `ts.isIdentifier` would go through a getter.
 */

import compiler = require('typescript');

export type {
  __String,
  ArrayLiteralExpression,
  ArrowFunction,
  AssertionExpression,
  AssignmentExpression,
  BinaryExpression,
  BinaryOperator,
  Block,
  CallExpression,
  ClassLikeDeclaration,
  CompilerOptions,
  ConciseBody,
  ConstructorDeclaration,
  CreateSourceFileOptions,
  Declaration,
  Decorator,
  ElementAccessExpression,
  EqualsToken,
  ExportDeclaration,
  Expression,
  ExpressionWithTypeArguments,
  ForInitializer,
  ForInOrOfStatement,
  ForStatement,
  FunctionLikeDeclaration,
  GetAccessorDeclaration,
  HasModifiers,
  HasType,
  HeritageClause,
  Identifier,
  ImportDeclaration,
  ImportSpecifier,
  InterfaceDeclaration,
  IntersectionTypeNode,
  JSDocTag,
  MethodDeclaration,
  Modifier,
  ModifierSyntaxKind,
  ModuleResolutionHost,
  NamedDeclaration,
  NewExpression,
  Node,
  NodeArray,
  NonNullExpression,
  ObjectLiteralElementLike,
  ObjectLiteralExpression,
  ParameterDeclaration,
  ParenthesizedExpression,
  ParsedCommandLine,
  Program,
  PropertyAccessExpression,
  PropertyDeclaration,
  PropertySignature,
  SatisfiesExpression,
  SetAccessorDeclaration,
  Signature,
  SignatureDeclaration,
  SourceFile,
  SpreadElement,
  Statement,
  StringLiteral,
  SwitchStatement,
  Symbol,
  TextRange,
  ThisExpression,
  Type,
  TypeAliasDeclaration,
  TypeChecker,
  TypeLiteralNode,
  TypeNode,
  TypeParameterDeclaration,
  TypeReferenceNode,
  VariableDeclaration,
} from 'typescript';

export import InternalSymbolName = compiler.InternalSymbolName;
export import JSDocParsingMode = compiler.JSDocParsingMode;
export import ModifierFlags = compiler.ModifierFlags;
export import ModuleKind = compiler.ModuleKind;
export import ModuleResolutionKind = compiler.ModuleResolutionKind;
export import NodeFlags = compiler.NodeFlags;
export import ObjectFlags = compiler.ObjectFlags;
export import ScriptTarget = compiler.ScriptTarget;
export import SymbolFlags = compiler.SymbolFlags;
export import SyntaxKind = compiler.SyntaxKind;
export import TypeFlags = compiler.TypeFlags;

export import canHaveDecorators = compiler.canHaveDecorators;
export import canHaveModifiers = compiler.canHaveModifiers;
export import createSourceFile = compiler.createSourceFile;
export import escapeLeadingUnderscores = compiler.escapeLeadingUnderscores;
export import findAncestor = compiler.findAncestor;
export import forEachChild = compiler.forEachChild;
export import getCombinedModifierFlags = compiler.getCombinedModifierFlags;
export import getDecorators = compiler.getDecorators;
export import getDefaultLibFileName = compiler.getDefaultLibFileName;
export import getJSDocTags = compiler.getJSDocTags;
export import getModifiers = compiler.getModifiers;
export import getNameOfDeclaration = compiler.getNameOfDeclaration;
export import getOutputFileNames = compiler.getOutputFileNames;
export import getTrailingCommentRanges = compiler.getTrailingCommentRanges;
export import resolveModuleName = compiler.resolveModuleName;
export import sys = compiler.sys;
export import tokenToString = compiler.tokenToString;
export import transpileModule = compiler.transpileModule;
export import unescapeLeadingUnderscores = compiler.unescapeLeadingUnderscores;

export import isAccessor = compiler.isAccessor;
export import isArrayBindingPattern = compiler.isArrayBindingPattern;
export import isArrayLiteralExpression = compiler.isArrayLiteralExpression;
export import isArrayTypeNode = compiler.isArrayTypeNode;
export import isArrowFunction = compiler.isArrowFunction;
export import isAssertionExpression = compiler.isAssertionExpression;
export import isAutoAccessorPropertyDeclaration = compiler.isAutoAccessorPropertyDeclaration;
export import isAwaitExpression = compiler.isAwaitExpression;
export import isBinaryExpression = compiler.isBinaryExpression;
export import isBindingElement = compiler.isBindingElement;
export import isBlock = compiler.isBlock;
export import isBreakOrContinueStatement = compiler.isBreakOrContinueStatement;
export import isCallExpression = compiler.isCallExpression;
export import isCallOrNewExpression = compiler.isCallOrNewExpression;
export import isCatchClause = compiler.isCatchClause;
export import isClassDeclaration = compiler.isClassDeclaration;
export import isClassElement = compiler.isClassElement;
export import isClassExpression = compiler.isClassExpression;
export import isClassLike = compiler.isClassLike;
export import isClassStaticBlockDeclaration = compiler.isClassStaticBlockDeclaration;
export import isComputedPropertyName = compiler.isComputedPropertyName;
export import isConditionalExpression = compiler.isConditionalExpression;
export import isConditionalTypeNode = compiler.isConditionalTypeNode;
export import isConstructorDeclaration = compiler.isConstructorDeclaration;
export import isConstTypeReference = compiler.isConstTypeReference;
export import isDecorator = compiler.isDecorator;
export import isDeleteExpression = compiler.isDeleteExpression;
export import isElementAccessExpression = compiler.isElementAccessExpression;
export import isEnumDeclaration = compiler.isEnumDeclaration;
export import isExportAssignment = compiler.isExportAssignment;
export import isExportDeclaration = compiler.isExportDeclaration;
export import isExportSpecifier = compiler.isExportSpecifier;
export import isExpression = compiler.isExpression;
export import isExpressionStatement = compiler.isExpressionStatement;
export import isExpressionWithTypeArguments = compiler.isExpressionWithTypeArguments;
export import isExternalModule = compiler.isExternalModule;
export import isExternalModuleNameRelative = compiler.isExternalModuleNameRelative;
export import isForInStatement = compiler.isForInStatement;
export import isForOfStatement = compiler.isForOfStatement;
export import isForStatement = compiler.isForStatement;
export import isFunctionDeclaration = compiler.isFunctionDeclaration;
export import isFunctionExpression = compiler.isFunctionExpression;
export import isFunctionLike = compiler.isFunctionLike;
export import isFunctionTypeNode = compiler.isFunctionTypeNode;
export import isGetAccessor = compiler.isGetAccessor;
export import isHeritageClause = compiler.isHeritageClause;
export import isIdentifier = compiler.isIdentifier;
export import isIfStatement = compiler.isIfStatement;
export import isImportClause = compiler.isImportClause;
export import isImportDeclaration = compiler.isImportDeclaration;
export import isImportEqualsDeclaration = compiler.isImportEqualsDeclaration;
export import isImportSpecifier = compiler.isImportSpecifier;
export import isInterfaceDeclaration = compiler.isInterfaceDeclaration;
export import isIntersectionTypeNode = compiler.isIntersectionTypeNode;
export import isIterationStatement = compiler.isIterationStatement;
export import isJSDoc = compiler.isJSDoc;
export import isLabeledStatement = compiler.isLabeledStatement;
export import isLiteralExpression = compiler.isLiteralExpression;
export import isLiteralTypeNode = compiler.isLiteralTypeNode;
export import isMappedTypeNode = compiler.isMappedTypeNode;
export import isMemberName = compiler.isMemberName;
export import isMethodDeclaration = compiler.isMethodDeclaration;
export import isMethodSignature = compiler.isMethodSignature;
export import isNamedExports = compiler.isNamedExports;
export import isNamedImports = compiler.isNamedImports;
export import isNamespaceImport = compiler.isNamespaceImport;
export import isNewExpression = compiler.isNewExpression;
export import isNonNullExpression = compiler.isNonNullExpression;
export import isNumericLiteral = compiler.isNumericLiteral;
export import isObjectBindingPattern = compiler.isObjectBindingPattern;
export import isObjectLiteralExpression = compiler.isObjectLiteralExpression;
export import isOptionalChain = compiler.isOptionalChain;
export import isParameter = compiler.isParameter;
export import isParameterPropertyDeclaration = compiler.isParameterPropertyDeclaration;
export import isParenthesizedExpression = compiler.isParenthesizedExpression;
export import isParenthesizedTypeNode = compiler.isParenthesizedTypeNode;
export import isPartOfTypeNode = compiler.isPartOfTypeNode;
export import isPostfixUnaryExpression = compiler.isPostfixUnaryExpression;
export import isPrefixUnaryExpression = compiler.isPrefixUnaryExpression;
export import isPrivateIdentifier = compiler.isPrivateIdentifier;
export import isPropertyAccessExpression = compiler.isPropertyAccessExpression;
export import isPropertyAssignment = compiler.isPropertyAssignment;
export import isPropertyDeclaration = compiler.isPropertyDeclaration;
export import isPropertySignature = compiler.isPropertySignature;
export import isQualifiedName = compiler.isQualifiedName;
export import isReturnStatement = compiler.isReturnStatement;
export import isSetAccessor = compiler.isSetAccessor;
export import isShorthandPropertyAssignment = compiler.isShorthandPropertyAssignment;
export import isSourceFile = compiler.isSourceFile;
export import isSpreadAssignment = compiler.isSpreadAssignment;
export import isSpreadElement = compiler.isSpreadElement;
export import isStatement = compiler.isStatement;
export import isStringLiteral = compiler.isStringLiteral;
export import isStringLiteralLike = compiler.isStringLiteralLike;
export import isSwitchStatement = compiler.isSwitchStatement;
export import isThisTypeNode = compiler.isThisTypeNode;
export import isThrowStatement = compiler.isThrowStatement;
export import isToken = compiler.isToken;
export import isTryStatement = compiler.isTryStatement;
export import isTypeAliasDeclaration = compiler.isTypeAliasDeclaration;
export import isTypeElement = compiler.isTypeElement;
export import isTypeLiteralNode = compiler.isTypeLiteralNode;
export import isTypeNode = compiler.isTypeNode;
export import isTypeOfExpression = compiler.isTypeOfExpression;
export import isTypeOnlyImportDeclaration = compiler.isTypeOnlyImportDeclaration;
export import isTypeOperatorNode = compiler.isTypeOperatorNode;
export import isTypeReferenceNode = compiler.isTypeReferenceNode;
export import isUnionTypeNode = compiler.isUnionTypeNode;
export import isVariableDeclaration = compiler.isVariableDeclaration;
export import isVariableDeclarationList = compiler.isVariableDeclarationList;
export import isVariableStatement = compiler.isVariableStatement;
export import isVoidExpression = compiler.isVoidExpression;
export import isWhileStatement = compiler.isWhileStatement;
export import isYieldExpression = compiler.isYieldExpression;
