import type { Program } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { Visitors } from 'zimmerframe';
import { UNKNOWN } from '../bindings/origin.js';
import { forEachName, Scope, type Located } from '../bindings/scope.js';
import type { ModuleImport } from '../scanner.js';
import type { Node } from '../syntax/node.js';
import type { Comment, Tree } from '../syntax/parse.js';

export interface SurveyedImport extends ModuleImport {
	/** The name in `import * as name`. */
	namespace?: string;
}

/** All that one walk over a file collects. Names are looked up afterwards, when all are declared. */
export interface Survey {
	root: Tree['root'];
	/** The module's code and its scope. For a component, its `<script module>`. */
	program?: Program;
	scope: Scope;
	/** Calls, tagged templates, property chains and destructurings, outermost first. */
	sites: Located[];
	components: Located<AST.Component>[];
	/** Templates and sums, whose start may be the start of a key. */
	joins: Located[];
	/** The targets of assignments. */
	assigned: Located[];
	/** Where each expression statement starts. */
	statements: Set<number>;
	comments: Comment[];
	literals: Set<string>;
	prefixes: Set<string>;
	imports: SurveyedImport[];
}

export type ScriptVisitors = Visitors<Node, Scope>;

export function emptySurvey({ root, comments }: Tree): Survey {
	return {
		root,
		program: root.type === 'Program' ? root : (root.module?.content as Program | undefined),
		scope: new Scope(),
		sites: [],
		components: [],
		joins: [],
		assigned: [],
		statements: new Set(),
		comments: [...comments],
		literals: new Set(),
		prefixes: new Set(),
		imports: []
	};
}

/** A variable that is assigned to has no one value. */
export function forgetAssigned({ assigned }: Survey): void {
	for (const { node, scope } of assigned) {
		const forget = (name: string): void => {
			const binding = scope.find(name);
			if (binding) binding.origin = UNKNOWN;
		};
		forEachName(node, () => UNKNOWN, forget);
	}
}
