import type { CallExpression } from 'acorn';
import { propertyOf, type Node } from '../../../scan/syntax/node.js';
import { literalOf } from '../../source/literal.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { Pruner } from '../pruner.js';
import type { Source } from '../source.js';
import { importsFrom } from './imports.js';
import type { Strategy } from './strategy.js';

const LOADS = /(^|\/)\+(layout|page)(\.server)?\.[jt]s$/;
const NO_RELOAD =
	'the new locale is there only once its messages are. If the code after this needs it, await the call.';

/** Rewrites the calls of Paraglide's runtime that have a native form. */
export function rewriteRuntime(
	move: Move,
	source: Source,
	module: InstanceModule,
	strategy: Strategy
): void {
	const { edits, app } = source;
	const pruner = new Pruner(source);
	// Names are given out only once it is known which imports are gone.
	const later: (() => void)[] = [];
	const replace = (call: CallExpression, edit: () => void): void => {
		pruner.forget(call.callee);
		later.push(edit);
		move.calls += 1;
	};

	for (const { name, references } of importsFrom(source, module)) {
		for (const {
			node,
			parents: [call],
			scope
		} of references) {
			if (call.type !== 'CallExpression' || call.callee !== node) continue;
			const [first, second] = call.arguments;
			const dropSecond = (code = ''): void =>
				edits.replace({ start: first.end, end: second.end }, code);

			if (name === 'getLocale' || (name === 'getTextDirection' && !first)) {
				const member = name === 'getLocale' ? 'current' : 'dir';
				replace(call, () => edits.replace(call, `${module.locale(source, node)}.${member}`));
			} else if (name === 'localizeHref' && app.hasPaths && (!second || onlyLocale(second))) {
				replace(call, () => {
					edits.replace(node, `${module.use(source, 'routing', node)}.href`);
					if (!second) return;
					const gap = source.code.slice(first.end, second.start);
					edits.replace(
						{ start: first.end, end: second.end },
						() => gap + edits.print(onlyLocale(second))
					);
				});
			} else if (name === 'setLocale') {
				const isInLoad =
					app.hasPaths && LOADS.test(source.file) && !/\bactions\b/.test(source.code);
				if (isInLoad && strategy.wasByHand && pruner.removeEffect(call)) continue;
				if (isInLoad) replace(call, () => edits.replace(node, module.use(source, 'startIn', node)));
				if (!second) continue;
				if (isInLoad || !module.wants('setLocale')) dropSecond();
				const reload = propertyOf(second, 'reload');
				const isAwaited = source.parentsOf(call)[0].type === 'AwaitExpression';
				if (!isInLoad && !isAwaited && !(reload && literalOf(reload, scope) === true))
					move.note(source.note(call, { code: 'options', message: NO_RELOAD }));
			}
		}
	}
	pruner.finish();
	for (const edit of later) edit();
}

const onlyLocale = (options: Node): Node | undefined =>
	options.type === 'ObjectExpression' && options.properties.length === 1
		? propertyOf(options, 'locale')
		: undefined;
