import type { Property } from 'acorn';
import { isPlain } from '../../../../runtime/core/message/parse.js';
import { trace } from '../../../scan/bindings/trace.js';
import { Findings } from '../../../scan/findings.js';
import { readKey } from '../../../scan/keys/key-request.js';
import type { Node } from '../../../scan/syntax/node.js';
import type { Obstacle } from '../note.js';
import {
	NOT_SPELLED,
	propertiesOf,
	unusualOptions,
	WOULD_LOSE,
	wouldLose,
	type Call,
	type Replacement,
	type Request
} from './call.js';
import type { Messages } from './messages.js';

const DYNAMIC: Obstacle = {
	code: 'dynamic-key',
	message:
		'the key is only known at run time, so its messages cannot be checked. If they have no tags, write t(key, values).'
};

/** `$_('k', { values, default, locale })` as `t('k', values, { default, locale })`. */
export function messageCall(call: Call): Replacement | Obstacle {
	const { node, source } = call;
	const [first, second, ...rest] = node.arguments;
	if (!first || first.type === 'SpreadElement') return DYNAMIC;
	const { judge = obstacleInText } = call;
	if (call.takes === 'values') {
		if (rest.length > 0) return NOT_SPELLED;
		return judge(call, { key: first, hasValues: Boolean(second) }) ?? { name: 't' };
	}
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
	const obstacle = judge(call, {
		key,
		hasValues: Boolean(values),
		default: options.get('default')?.value,
		hasLocale: options.has('locale')
	});
	if (obstacle) return obstacle;
	if (!given) return { name: 't' };

	const others = [...options].flatMap(([name, property]) =>
		name === 'default' || name === 'locale' ? property : []
	);
	const span = { start: isObject ? first.start : first.end, end: given.end };
	if (wouldLose(source, span, [isObject ? key : [], values ?? [], others].flat()))
		return WOULD_LOSE;

	const print = (): string => {
		const moved = (part: Node): string => source.edits.printAt(part, given.start);
		const lead = isObject ? moved(key) : '';
		const gap = isObject ? ', ' : source.code.slice(first.end, given.start);
		if (!others.length) return values ? lead + gap + moved(values) : lead;
		// The other options keep the layout of the object that they were in.
		const { properties } = given as Node & { properties: Node[] };
		const open = source.code.slice(given.start, properties[0].start);
		const close = source.code.slice(properties.at(-1)!.end, given.end);
		const inner = others.map((other) => source.edits.print(other)).join(`,${open.slice(1) || ' '}`);
		return `${lead}${gap}${values ? moved(values) : 'undefined'}${gap}${open}${inner}${close}`;
	};
	return { name: 't', edit: { ...span, print } };
}

/** `$json('k')` as `t.raw('k')`. */
export function jsonCall({ node, scope, source, messages }: Call): Replacement | Obstacle {
	if (node.arguments.length !== 1 || node.arguments[0].type === 'SpreadElement') {
		return unusualOptions('t.raw takes no locale. Use the `t` of `await i18n.translator(locale)`');
	}
	if ('typeArguments' in node && node.typeArguments)
		return unusualOptions('t.raw takes no type. Write t.raw(key) as Type');
	const keys = source.stringsOf(node.arguments[0], scope) ?? [...messages.emptyKeys];
	const empty = keys.find((key) => messages.emptyKeys.has(key));
	if (empty !== undefined)
		return unusualOptions(
			`it may read ${empty}, which is empty in some locale, where t.raw would not use the fallback. Translate or remove that`
		);
	return { name: 't', method: 'raw' };
}

/** What the code says of a call's key. Nothing if it may be a message object. */
export function findingsOn({ source, scope, node }: Call, key: Node): Findings | undefined {
	const findings = new Findings(source.code, source.findings.context);
	readKey(findings, { site: node, kind: 'message', isSpelled: false }, key, scope);
	// A message object brings options of its own, which `t` would not read.
	const mayBeObject = findings.evaluator
		.meanings(trace(key, scope))
		.some(({ is }) => is === 'structure' || is === 'ours');
	return mayBeObject ? undefined : findings;
}

/** Looks at every message that the key may name, and at the default. */
function obstacleInText(
	call: Call,
	{ key, hasValues, default: fallback }: Request
): Obstacle | undefined {
	const { source, scope, messages } = call;
	const findings = findingsOn(call, key);
	if (!findings) return NOT_SPELLED;
	if (findings.unreadable.length || !findings.uses.length) return DYNAMIC;

	for (const { use } of findings.uses) {
		const keys = use.kind === 'prefix' ? messages.keysFrom(use.key) : [use.key];
		if (!keys.length) {
			const message = `no catalog has a key that starts with ${use.key}, so its messages cannot be checked. Add them, or correct the key.`;
			return { code: 'unknown-key', message };
		}
		for (const each of keys) {
			const obstacle =
				messages.obstacleAt(each, hasValues) ??
				obstacleIfAbsent(messages, each, hasValues, Boolean(fallback));
			if (obstacle) return obstacle;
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

/** Looks at what is shown in a locale that has no text for a key. */
function obstacleIfAbsent(
	messages: Messages,
	key: string,
	hasValues: boolean,
	hasDefault: boolean
): Obstacle | undefined {
	const unknown = (message: string): Obstacle => ({ code: 'unknown-key', message });
	if (messages.isGroup(key))
		return unknown(
			`${key} is a list or a subtree, which the store returns and \`t\` would not. Read it with t.raw(…).`
		);
	if (messages.isEverywhere(key)) return;
	const fix = 'Add it with `runeglot extract`, or correct the key.';
	if (!hasDefault && !messages.has(key))
		return unknown(`no catalog has a text for ${key}, so it cannot be checked. ${fix}`);
	// The store fills values into the handler's text and into the id, and asks the handler before the default.
	const differs = messages.hasHandler
		? hasDefault || hasValues
		: !hasDefault && hasValues && !isPlain(key);
	if (differs)
		return unknown(
			`the source locale has no text for ${key}, and \`t\` would stand in for it otherwise than the store. ${fix}`
		);
}
