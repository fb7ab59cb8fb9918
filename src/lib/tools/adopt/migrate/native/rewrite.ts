import type { CallExpression } from 'acorn';
import type { Reference } from '../../../scan/survey/names.js';
import type { Node } from '../../../scan/syntax/node.js';
import { isWithin } from '../pruner.js';
import type { Note, Obstacle } from '../note.js';
import { DROP_IN } from '../package-exports.js';
import type { Source } from '../source.js';
import type { Call, Judge, Replacement } from './call.js';
import { formatCall } from './format-call.js';
import { jsonCall, messageCall } from './message-call.js';
import type { Messages } from './messages.js';
import { Naming, storeImportsOf, type StoreImport } from './naming.js';
import { removeWrappers, wrappersIn } from './wrappers.js';

export interface RewriteContext {
	messages: Messages;
	/** How this file names the module that exports `t` and `format`. */
	module: string;
	/** In an app with compiled catalogs: how this file names the module of the stores, and what may move. */
	compiled?: { stores: string; judge: Judge };
}

const REWRITERS = new Map<string | undefined, (call: Call) => Replacement | Obstacle>([
	['_', messageCall],
	['t', messageCall],
	['format', messageCall],
	['json', jsonCall],
	...(['date', 'time', 'number'] as const).map(
		(kind) => [kind, (call: Call) => formatCall(call, kind)] as const
	)
]);

const OBSTACLES = {
	html: '{@html} lets a translation, and any value in it, inject markup. Write {@render t.rich(key, values)}, with a snippet for each tag.',
	wrapped:
		'the store is wrapped or passed on, so its calls cannot be followed. `t` and `format` are plain functions that work anywhere: call them instead.',
	legacy:
		'this component is in legacy mode, where Svelte updates markup for a store but not for `t`. Convert it to runes (`npx sv migrate svelte-5`), and run the command again.',
	mention:
		'code that calls `t` or `format` gets them from the `i18n` export of this module. Add that to the mock, or remove the mock.'
};
const obstacle = (code: keyof typeof OBSTACLES): Obstacle => ({ code, message: OBSTACLES[code] });

/** Rewrites each call of a store that `t` or `format` is sure to answer with the same text. */
export function rewriteCalls(
	source: Source,
	{ messages, module, compiled }: RewriteContext
): { calls: number; notes: Note[] } {
	const imports = storeImportsOf(source);
	const imported = imports.filter(
		({ role, references }) => REWRITERS.has(role) && references.length
	);
	const wrappers = wrappersIn(source, imported);
	const stores: { role?: string; references: Reference[]; takes?: Call['takes'] }[] = [
		...imported,
		...wrappers
	];
	const notes = indirectUses(source);
	const unchanged = { calls: 0, notes };
	if (!stores.length) return unchanged;
	const legacy = source.legacySign;
	if (legacy !== undefined)
		return { ...unchanged, notes: [...notes, source.note({ start: legacy }, obstacle('legacy'))] };

	const rewritten = new Set<Reference>();
	const planned: (Replacement & { node: CallExpression; reference: Reference })[] = [];
	for (const { role, references, takes } of stores) {
		for (const reference of references) {
			if (reference.parents[0].type === 'ExportNamedDeclaration') continue;
			const { node, getter } = callAround(reference, imports);
			const { scope } = reference;
			const result = node
				? replacementOf(
						{ node, scope, source, messages, takes, judge: compiled?.judge },
						role,
						reference
					)
				: obstacle('wrapped');
			if ('code' in result) notes.push(source.note(reference.node, result));
			else {
				planned.push({ ...result, node: node!, reference });
				for (const each of [reference, getter ?? reference]) rewritten.add(each);
			}
		}
	}

	removeWrappers(source, wrappers, rewritten);
	const naming = new Naming(source, imports, rewritten, compiled?.stores);
	for (const name of ['format', 't'] as const) {
		const own = planned.filter((each) => each.name === name);
		if (own.length === 0) continue;
		const scopes = own.map(({ reference }) => reference.scope);
		const { tree } = source;
		const inModule =
			tree.type === 'Root' && own.some(({ node }) => tree.module && isWithin(node, tree.module));
		const local = naming.nameFor(name, module, {
			scopes,
			inModule,
			after: imported[0]?.declaration
		});
		for (const { node, method, edit } of own) {
			source.edits.replace(node.callee, method ? `${local}.${method}` : local);
			if (edit) source.edits.replace(edit, edit.print);
		}
	}
	return { calls: planned.length, notes };
}

function replacementOf(
	call: Call,
	role: string | undefined,
	{ parents }: Reference
): Replacement | Obstacle {
	const isHtml = parents.some(({ type }) => (type as string) === 'HtmlTag');
	// Compiled catalogs have their HTML as text, which `t` gives as it is.
	return isHtml && !call.judge ? obstacle('html') : REWRITERS.get(role)!(call);
}

/** The call in `$store(…)` or `get(store)(…)`. */
function callAround(
	{ node, parents: [parent, outer] }: Reference,
	imports: StoreImport[]
): { node?: CallExpression; getter?: Reference } {
	const calling = (call: Node | undefined, callee: Node): CallExpression | undefined =>
		call?.type === 'CallExpression' && call.callee === callee ? call : undefined;
	if (calling(parent, node)) return { node: parent as CallExpression };
	const getter = imports
		.flatMap(({ role, references }) => (role === 'get' ? references : []))
		.find((each) => calling(parent, each.node));
	return { node: getter && calling(outer, parent), getter };
}

/** Mocks of the package, and stores that are reached through the whole module. */
function indirectUses(source: Source): Note[] {
	return source
		.find(({ type }) => /^(Member|Call)Expression$/.test(type))
		.flatMap(({ node, scope }) => {
			if (node.type === 'MemberExpression') {
				return REWRITERS.has(source.exportOf(node, scope))
					? source.note(node, obstacle('wrapped'))
					: [];
			}
			const [first, factory] =
				node.type === 'CallExpression' && /\.(mock|doMock)$/.test(source.textOf(node.callee))
					? node.arguments
					: [];
			const isMock =
				factory &&
				source.textOf(first).includes(DROP_IN) &&
				!/\bi18n\s*[:,]/.test(source.textOf(factory));
			return isMock ? source.note(node, obstacle('mention')) : [];
		});
}
