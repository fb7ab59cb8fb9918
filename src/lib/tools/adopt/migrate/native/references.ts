import type { Identifier, Program } from 'acorn';
import { walk } from 'zimmerframe';
import { Scope, type Located } from '../../../scan/bindings/scope.js';
import { declarationVisitors } from '../../../scan/survey/declarations.js';
import { importVisitors } from '../../../scan/survey/imports.js';
import { markupVisitors } from '../../../scan/survey/markup.js';
import type { ScriptVisitors, Survey } from '../../../scan/survey/survey.js';
import type { Node } from '../../../scan/syntax/node.js';

/** A name in the code, with the nodes around it, innermost first. */
export interface Reference extends Located<Identifier> {
	parents: Node[];
}

export interface Names {
	references: Reference[];
	/** The module, or a component's scripts. */
	programs: Located<Program>[];
}

/** Every use of a variable. The scanner's survey keeps only calls, so its scopes are built again. */
export function namesIn(survey: Survey): Names {
	const own: Survey = {
		...survey,
		scope: new Scope(),
		sites: [],
		components: [],
		assigned: [],
		comments: [],
		imports: []
	};
	const names: Names = { references: [], programs: [] };
	const visitors: ScriptVisitors = {
		...declarationVisitors(own),
		...importVisitors(own),
		...(markupVisitors(own) as ScriptVisitors),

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
	walk(survey.root as Node, own.scope, visitors);
	return names;
}

function isVariable(node: Identifier, parent: Node): boolean {
	const { key, property, value, label, computed } = parent as unknown as Record<string, unknown>;
	if (/^TS\w*(Signature(Declaration)?|FunctionType)$/.test(parent.type) || label === node)
		return false;
	return Boolean(computed) || value === node || (key !== node && property !== node);
}
