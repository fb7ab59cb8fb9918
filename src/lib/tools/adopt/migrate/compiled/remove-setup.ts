import type { CallExpression } from 'acorn';
import type { Located } from '../../../scan/bindings/scope.js';
import { propertyOf } from '../../../scan/syntax/node.js';
import { followed } from '../../source/literal.js';
import type { Move } from '../move/move.js';
import { Pruner } from '../pruner.js';
import { isTest } from '../setup.js';
import type { Source } from '../source.js';
import { firstLocalesOf, isNegotiation, startsUp } from './start.js';

export interface Removal {
	defaultLocale: string;
	/** Whether the URL is to decide the locale, whatever the app has started in until now. */
	urlDecides: boolean;
}

const IN_A_TEST =
	"the plugin gives this test the app's catalogs. Before the first text, await i18n.load(locale).";

/** Removes what the plugin and the routing now do: loading catalogs, and negotiating a language. */
export function removeSetup(move: Move, source: Source, removal: Removal): void {
	const pruner = new Pruner(source);
	const isOnServer = /hooks\.server/.test(source.file);
	const isSettled = ({ scope }: Located, locales: Located['node'][]): boolean =>
		removal.urlDecides ||
		locales.every((each) => isNegotiation(source, each, scope, removal.defaultLocale));

	for (const call of source.all('CallExpression')) {
		const { node, scope } = call;
		const name = source.calleeOf(node, scope);
		if (name === 'register' || name === 'addMessages') {
			if (!pruner.removeEffect(node)) pruner.replace(node, 'undefined');
			if (isTest(source.file)) move.note(source.note(node, { code: 'setup', message: IN_A_TEST }));
		} else if (name === 'init') {
			judgeOptions(move, source, call);
			if (isSettled(call, firstLocalesOf(call)) && !pruner.removeEffect(node))
				pruner.replace(node, 'Promise.resolve()');
		} else if (name === 'locale.set' && !isTest(source.file)) {
			if ((isOnServer || startsUp(source, node)) && isSettled(call, node.arguments))
				pruner.removeEffect(node);
		}
	}
	removeHook(source, pruner);
	pruner.finish();
}

function judgeOptions(move: Move, source: Source, { node, scope }: Located<CallExpression>): void {
	const options = node.arguments[0] && followed(node.arguments[0], scope);
	const handler = propertyOf(options, 'handleMissingMessage');
	if (!handler) return;
	const message =
		'handleMissingMessage is gone, since a build finds missing keys. To act on one at run time, give makeI18n a `missing` function.';
	move.note(source.note(node, { code: 'options', message }));
}

/** `createHandle` takes the place of the drop-in's hook. */
function removeHook(source: Source, pruner: Pruner): void {
	for (const { node, parents } of source.imports.find('handleSvelteI18n')?.references ?? []) {
		const [parent, , statement] = parents;
		if (parent.type === 'CallExpression' && parent.arguments.length > 1) {
			const index = parent.arguments.indexOf(node);
			const [before, after] = [parent.arguments[index - 1], parent.arguments[index + 1]];
			const span = after
				? { start: node.start, end: after.start }
				: { start: before.end, end: node.end };
			pruner.replace(span, '');
		} else if (statement?.type === 'ExportNamedDeclaration') pruner.remove(statement);
		else pruner.replace(node, '({ event, resolve }) => resolve(event)');
	}
}
