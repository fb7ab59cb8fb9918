import type { Located } from '../../../scan/bindings/scope.js';
import { constantOf } from '../../../scan/keys/fixed-start.js';
import { propertyOf, unwrap, type Node } from '../../../scan/syntax/node.js';
import { printData } from '../../source/print-data.js';
import type { Definition, InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { isTest } from '../setup.js';
import type { Source } from '../source.js';
import { messagesIn } from './imports.js';
import { outermost } from './messages.js';

/** The calls that name their locale, as in `m.a({}, { locale })`. */
export interface OtherLocales {
	/** Whether there is any. */
	areNamed: boolean;
	/** Those that a browser needs beside the current one. */
	inBrowser: string[];
}

const ON_SERVER = /(^|\/)server\/|\.server\.|\+server\.|\.remote\./;
/** Few visitors see it, so that it fetches what it lacks when it is shown. */
const ERROR_PAGE = /\+error\.svelte$/;
const MAX_DEPTH = 6;

export function findOtherLocales(
	move: Move,
	module: InstanceModule,
	locales: string[]
): OtherLocales {
	let areNamed = false;
	const inBrowser = new Set<string>();
	for (const source of move.sources(/\bm\b/).filter(({ file }) => !isTest(file))) {
		for (const { node, scope } of messagesIn(source, module).flatMap(
			({ references }) => references
		)) {
			const [, member] = outermost(source, node);
			const [callee, call] = outermost(source, member);
			const options =
				call?.type === 'CallExpression' && call.callee === callee && call.arguments[1];
			if (!options) continue;
			areNamed = true;
			const locale = propertyOf(constantOf(options, scope)?.node ?? options, 'locale') ?? options;
			if (ON_SERVER.test(source.file) || ERROR_PAGE.test(source.file)) continue;
			if (isCurrent(move, source, { node: locale, scope }, 0)) continue;

			const named = source.stringsOf(locale, scope)?.filter((each) => locales.includes(each));
			for (const each of named ?? locales) inBrowser.add(each);
			const message = `this call names its locale, so every visitor also gets all messages in ${named?.join(', ') ?? 'every locale'}. To spare them that, use i18n.translator(locale) here, and remove loadNamedLocales.`;
			move.note(source.note(call, { code: 'other-locale', message }));
		}
	}
	return { areNamed, inBrowser: [...inBrowser] };
}

/** Whether a value is the current locale, as it is or passed through a function of one argument. */
function isCurrent(
	move: Move,
	source: Source,
	{ node: wrapped, scope }: Located,
	depth: number
): boolean {
	const node = unwrap(wrapped);
	if (depth > MAX_DEPTH) return false;
	if (node.type === 'CallExpression') {
		if (source.textOf(node) === 'getLocale()') return true;
		return (
			node.arguments.length === 1 &&
			isCurrent(move, source, { node: node.arguments[0], scope }, depth + 1)
		);
	}
	if (node.type !== 'Identifier') return false;
	const constant = constantOf(node, scope);
	if (constant) return isCurrent(move, source, constant, depth + 1);

	const given = argumentsFor(move, source, source.variables.referencesTo(scope.find(node.name)));
	return (
		given.length > 0 &&
		given.every((each) => each.value && isCurrent(move, each.source, each.value, depth + 1))
	);
}

/** What the app's calls pass for a parameter of a named function. */
function argumentsFor(
	move: Move,
	source: Source,
	references: Source['variables']['references']
): { source: Source; value?: Located }[] {
	const declared = references.find(
		({ node, parents: [fn] }) => fn.type === 'FunctionDeclaration' && fn.params.includes(node)
	);
	const fn = declared?.parents[0];
	if (fn?.type !== 'FunctionDeclaration' || !fn.id) return [];
	const [name, index] = [fn.id.name, fn.params.indexOf(declared!.node)];
	const isExported = source.parentsOf(fn)[0].type === 'ExportNamedDeclaration';
	const callers = isExported ? move.sources(new RegExp(name.replaceAll('$', '\\$'))) : [source];
	return callers
		.filter(({ file }) => !isTest(file))
		.flatMap((caller) =>
			caller.variables.references
				.filter(
					({ node, parents: [parent] }) =>
						node.name === name && parent.type !== 'FunctionDeclaration'
				)
				.map(({ parents: [call], scope }) => {
					const node: Node | undefined =
						call.type === 'CallExpression' ? call.arguments[index] : undefined;
					return { source: caller, value: node && { node, scope } };
				})
		);
}

export const loaderOf = (locales: string[]): Definition => ({
	code: `/** Some calls name their locale, and cannot wait for its messages. */
export const loadNamedLocales = () => Promise.all(${printData(locales, '\t')}.map((name) => i18n.translator(name)));`
});

/** Has the app wait for them wherever it waits for its own first messages. */
export function awaitOtherLocales(move: Move, module: InstanceModule): void {
	const waiting = /\b(routing\.load|i18n\.ready)\b/;
	const { app } = move;
	const start = app.findScript(app.hasPaths ? 'src/routes/+layout' : 'src/hooks.client');
	const source = move.open(start ?? move.filesWith(waiting)[0]);
	if (!source || source.count('loadNamedLocales') > 0) return;
	move.editOne(source, () => {
		const [{ node }] = source
			.all('MemberExpression')
			.filter((each) => waiting.test(source.textOf(each.node)));
		const [parent] = source.parentsOf(node);
		const own = parent.type === 'CallExpression' && parent.callee === node ? parent : node;
		const load = module.use(source, 'loadNamedLocales', node);
		source.edits.replace(
			own,
			`Promise.all([${source.textOf(own)}, ${load}()]).then(([first]) => first)`
		);
	});
}
