import type { Property } from 'acorn';
import { trace } from '../../scan/bindings/trace.js';
import { Findings } from '../../scan/findings.js';
import { readKey } from '../../scan/keys/key-request.js';
import type { Node } from '../../scan/syntax/node.js';
import type { Obstacle } from '../note.js';
import {
	NOT_SPELLED,
	propertiesOf,
	unusualOptions,
	WOULD_LOSE,
	wouldLose,
	type Call,
	type Replacement
} from './call.js';

const DYNAMIC: Obstacle = {
	code: 'dynamic-key',
	message:
		'the key is only known at run time, so its messages cannot be checked. If they have no tags, write t(key, values).'
};

/** `$_('k', { values, default, locale })` as `t('k', values, { default, locale })`. */
export function messageCall(call: Call): Replacement | Obstacle {
	const { node, source, printer } = call;
	const [first, second, ...rest] = node.arguments;
	if (!first) return DYNAMIC;
	const isObject = first.type === 'ObjectExpression';
	const given = isObject ? first : second;
	const options = given ? propertiesOf(given) : new Map<string, Property>();
	if (!options || rest.length || (isObject && second)) return NOT_SPELLED;

	const known = [...(isObject ? ['id'] : []), 'values', 'default', 'locale'];
	const stray = [...options.keys()].find((name) => !known.includes(name));
	if (stray)
		return unusualOptions(
			`the store ignores its option "${stray}". Remove that, or move it into \`values\``
		);

	const key = isObject ? options.get('id')?.value : first;
	const values = options.get('values')?.value;
	if (!key) return DYNAMIC;
	const obstacle = obstacleInText(call, key, Boolean(values), options.get('default')?.value);
	if (obstacle) return obstacle;
	if (!given) return { name: 't' };

	const others = [...options].flatMap(([name, property]) =>
		name === 'default' || name === 'locale' ? property : []
	);
	const span = { start: isObject ? first.start : first.end, end: given.end };
	if (wouldLose(source, span, [isObject ? key : [], values ?? [], others].flat()))
		return WOULD_LOSE;

	const print = (): string => {
		const moved = (part: Node): string => printer.printAt(part, given.start);
		const lead = isObject ? moved(key) : '';
		const gap = isObject ? ', ' : source.code.slice(first.end, given.start);
		if (!others.length) return values ? lead + gap + moved(values) : lead;
		// The other options keep the layout of the object that they were in.
		const { properties } = given as Node & { properties: Node[] };
		const open = source.code.slice(given.start, properties[0].start);
		const close = source.code.slice(properties.at(-1)!.end, given.end);
		const inner = others.map((other) => printer.print(other)).join(`,${open.slice(1) || ' '}`);
		return `${lead}${gap}${values ? moved(values) : 'undefined'}${gap}${open}${inner}${close}`;
	};
	return { name: 't', edit: { ...span, print } };
}

/** `$json('k')` as `t.raw('k')`. */
export function jsonCall({ node }: Call): Replacement | Obstacle {
	if (node.arguments.length !== 1 || node.arguments[0].type === 'SpreadElement') {
		return unusualOptions('t.raw takes no locale. Use the `t` of `await i18n.translator(locale)`');
	}
	if ('typeArguments' in node && node.typeArguments)
		return unusualOptions('t.raw takes no type. Write t.raw(key) as Type');
	return { name: 't', method: 'raw' };
}

/** Looks at every message that the key may name, and at the default. */
function obstacleInText(
	{ source, scope, node, messages }: Call,
	key: Node,
	hasValues: boolean,
	fallback?: Node
): Obstacle | undefined {
	const findings = new Findings(source.code, source.findings.context);
	readKey(findings, { site: node, kind: 'message', isSpelled: false }, key, scope);
	// A message object brings options of its own, which `t` would not read.
	const mayBeObject = findings.evaluator
		.meanings(trace(key, scope))
		.some(({ is }) => is === 'structure' || is === 'ours');
	if (mayBeObject) return NOT_SPELLED;
	if (findings.unreadable.length || !findings.uses.length) return DYNAMIC;

	for (const { use } of findings.uses) {
		const keys = use.kind === 'prefix' ? messages.keysFrom(use.key) : [use.key];
		for (const each of keys) {
			const obstacle = messages.obstacleAt(each, hasValues);
			if (obstacle) return obstacle;
		}
		if (keys.some((each) => messages.has(each))) continue;
		if (!fallback) {
			const subject =
				use.kind === 'prefix' ? `a key that starts with ${use.key}` : `a text for ${use.key}`;
			return {
				code: 'unknown-key',
				message: `no catalog has ${subject}, so it cannot be checked. Add it, or correct the key.`
			};
		}
		if (messages.hasHandler) {
			return unusualOptions(
				`\`t\` would show the default of ${use.key} without asking handleMissingMessage. Add the key with \`runeglot extract\``
			);
		}
	}
	if (!fallback) return;
	const defaults = source.stringsOf(fallback, scope);
	if (!defaults)
		return unusualOptions(
			'its default is only known at run time, and `t` would parse it as ICU. Write t.has(key) ? t(key) : text'
		);
	return defaults.map((text) => messages.obstacleIn(text, 'the default', hasValues)).find(Boolean);
}
