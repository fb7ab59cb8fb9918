import type { Binding } from '../../../scan/bindings/scope.js';
import type { Takes } from '../../../scan/bindings/store-wrappers.js';
import { trace } from '../../../scan/bindings/trace.js';
import type { Reference } from '../../../scan/survey/names.js';
import type { Node } from '../../../scan/syntax/node.js';
import type { Imported } from '../../source/imports.js';
import { bindingOf } from '../../source/variables.js';
import { Pruner } from '../pruner.js';
import type { Source } from '../source.js';

/** A variable that holds `_`, or a store that only hands its function on: `const t = useText()`. */
export interface Wrapper {
	role: '_';
	takes?: Takes;
	binding: Binding;
	/** Its subscriptions, `$t`. */
	references: Reference[];
}

/** @param known The imports that are svelte-i18n's stores themselves. */
export function wrappersIn(source: Source, known: Imported[]): Wrapper[] {
	const wrappers = new Map<Binding, Wrapper>();
	for (const reference of source.variables.references) {
		const { node, scope } = reference;
		const binding = node.name.startsWith('$') && !scope.find(node.name) && bindingOf(reference);
		if (!binding || known.some((each) => each.binding === binding)) continue;
		const ours = source.findings.evaluator.ours(trace(node, scope));
		if (ours?.role !== '$_' || ours.doubt) continue;
		if (!wrappers.has(binding))
			wrappers.set(binding, { role: '_', takes: ours.takes, binding, references: [] });
		wrappers.get(binding)!.references.push(reference);
	}
	return [...wrappers.values()];
}

/** Removes each wrapper that is no longer used, so that its name is free for `t`. */
export function removeWrappers(
	source: Source,
	wrappers: Wrapper[],
	rewritten: Set<Reference>
): void {
	const pruner = new Pruner(source);
	for (const { binding } of wrappers) {
		const left = source.variables.referencesTo(binding).filter((each) => !rewritten.has(each));
		const imported = source.imports.all.find((each) => each.binding === binding);
		if (imported && left.length === 0) source.imports.remove(imported, true);

		const statement = left.length === 1 ? declarationAt(left[0]) : undefined;
		if (!statement) continue;
		pruner.remove(statement);
		source.variables.release(binding);
	}
	pruner.finish();
}

function declarationAt({ parents: [declarator, statement, outer] }: Reference): Node | undefined {
	const isAlone =
		declarator.type === 'VariableDeclarator' &&
		statement.type === 'VariableDeclaration' &&
		statement.declarations.length === 1;
	return isAlone && outer.type === 'Program' ? statement : undefined;
}
