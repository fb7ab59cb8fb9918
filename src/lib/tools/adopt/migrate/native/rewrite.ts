import type { CallExpression } from 'acorn';
import type { Node } from '../../../scan/syntax/node.js';
import type { Note, Obstacle } from '../note.js';
import { DROP_IN } from '../package-exports.js';
import type { Source } from '../source.js';
import type { Call, Replacement } from './call.js';
import { editImports } from './edit-imports.js';
import { formatCall } from './format-call.js';
import { legacySign } from './legacy.js';
import { jsonCall, messageCall } from './message-call.js';
import type { Messages } from './messages.js';
import { Naming } from './naming.js';
import { Printer } from './printer.js';
import { namesIn, type Reference } from './references.js';
import { importsOf, type Imported } from './store-imports.js';

export interface RewriteContext {
	messages: Messages;
	/** How this file names the module that exports `t` and `format`. */
	module: string;
	runesAreOff: boolean;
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
	context: RewriteContext
): { text: string; calls: number; notes: Note[] } {
	const names = namesIn(source.survey);
	const imports = importsOf(source, names);
	const stores = imports.filter(({ role, references }) => REWRITERS.has(role) && references.length);
	const notes = indirectUses(source);
	const unchanged = { text: source.code, calls: 0, notes };
	if (!stores.length) return unchanged;
	const legacy = legacySign(source, context.runesAreOff);
	if (legacy !== undefined)
		return { ...unchanged, notes: [...notes, source.note({ start: legacy }, obstacle('legacy'))] };

	const printer = new Printer(source.code);
	const anchor = stores[0].declaration;
	const quote = source.code[anchor.source.start];
	// The survey's scopes also know which variables are assigned to.
	const scopes = new Map(source.survey.sites.map(({ node, scope }) => [node, scope]));
	const rewritten = new Set<Reference>();
	const planned: (Replacement & { node: CallExpression; reference: Reference })[] = [];

	for (const { role, references } of stores) {
		for (const reference of references) {
			if (reference.parents[0].type === 'ExportNamedDeclaration') continue;
			const { node, getter } = callAround(reference, imports);
			const result = !node
				? obstacle('wrapped')
				: reference.parents.some(({ type }) => (type as string) === 'HtmlTag')
					? obstacle('html')
					: REWRITERS.get(role)!({
							node,
							scope: scopes.get(node)!,
							source,
							messages: context.messages,
							printer,
							quote
						});
			if ('code' in result) notes.push(source.note(reference.node, result));
			else {
				planned.push({ ...result, node: node!, reference });
				for (const each of [reference, getter ?? reference]) rewritten.add(each);
			}
		}
	}
	if (!planned.length) return unchanged;

	const naming = new Naming(names, imports, rewritten, printer);
	for (const name of ['format', 't'] as const) {
		const own = planned.filter((each) => each.name === name);
		if (!own.length) continue;
		const local = naming.nameFor(
			name,
			context.module,
			own.map(({ reference }) => reference.scope)
		);
		for (const {
			node: { callee },
			method,
			edit
		} of own) {
			printer.add({
				start: callee.start,
				end: callee.end,
				print: () => (method ? `${local}.${method}` : local)
			});
			if (edit) printer.add(edit);
		}
	}
	const declarations = names.programs.flatMap(({ node }) =>
		node.body.filter((each) => each.type === 'ImportDeclaration')
	);
	editImports(source, printer, declarations, {
		specifiers: naming.specifiers,
		added: naming.added,
		module: context.module,
		anchor
	});
	return { text: printer.print(), calls: planned.length, notes };
}

/** The call in `$store(…)` or `get(store)(…)`. */
function callAround(
	{ node, parents: [parent, outer] }: Reference,
	imports: Imported[]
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
	return source.survey.sites.flatMap(({ node, scope }) => {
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
