import type { Identifier, Program } from 'acorn';
import { walk } from 'zimmerframe';
import type { Located, Scope } from '../bindings/scope.js';
import type { Node } from '../syntax/node.js';
import type { Tree } from '../syntax/parse.js';
import { emptySurvey, forgetAssigned, type ScriptVisitors } from './collected.js';
import { declarationVisitors } from './declarations.js';
import { importVisitors } from './imports.js';
import { markupVisitors } from './markup.js';

/** A name in the code, with the nodes around it, innermost first. */
export interface Reference extends Located<Identifier> {
	parents: Node[];
}

export interface Names {
	/** Declarations too, except those of imports. */
	references: Reference[];
	/** The module, or a component's scripts. */
	programs: Located<Program>[];
	/** For every node, the one that holds it and the scope in which it stands. */
	places: Map<object, { parent: Node | undefined; scope: Scope }>;
}

/** Every use of a variable. A survey keeps only calls, so that a build's scan stays quick. */
export function namesIn({ root }: Pick<Tree, 'root'>): Names {
	const own = emptySurvey({ root, comments: [] });
	const names: Names = { references: [], programs: [], places: new Map() };
	const visitors: ScriptVisitors = {
		...declarationVisitors(own),
		...importVisitors(own),
		...(markupVisitors(own) as ScriptVisitors),

		_(node, { state, path, next }) {
			names.places.set(node, { parent: path.at(-1), scope: state });
			next();
		},

		Program(node, { state, next }) {
			names.programs.push({ node, scope: state });
			next();
		},

		ExportNamedDeclaration({ declaration, specifiers, source }, { visit }) {
			if (declaration) visit(declaration);
			else if (!source) for (const { local } of specifiers) visit(local);
		},

		Identifier(node, { state, path, next }) {
			if (isVariable(node, path.at(-1)!))
				names.references.push({ node, scope: state, parents: path.toReversed() });
			next();
		}
	};
	walk(root as Node, own.scope, visitors);
	forgetAssigned(own);
	return names;
}

function isVariable(node: Identifier, parent: Node): boolean {
	const { key, property, value, label, computed } = parent as unknown as Record<string, unknown>;
	if (/^TS\w*(Signature(Declaration)?|FunctionType)$/.test(parent.type) || label === node)
		return false;
	// The `key` of an each block is an expression, not the name of a property.
	if ((parent.type as string) === 'EachBlock') return true;
	return Boolean(computed) || value === node || (key !== node && property !== node);
}
