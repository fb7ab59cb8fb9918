/**
 * Most messages with values only put texts and numbers in place, perhaps after one `select`. For
 * those a closure is made once, which spares each call the setting up of `render`. It answers only
 * where nothing can go wrong, and leaves every other message and value to the one formatter.
 */
import * as has from '../features.js';
import { SELECT, type MessageNode, type SelectNode } from './message.js';

export type Shortcut = (values: Record<string, unknown>) => string | undefined;

const isSelect = (node: MessageNode): node is SelectNode =>
	typeof node === 'object' && node[1] === SELECT;

function ofBareArguments(nodes: MessageNode[]): Shortcut | undefined {
	const names: string[] = [];
	/** One before the first argument, and one after each. */
	const texts = [''];
	for (const node of nodes) {
		if (typeof node === 'string') texts[names.length] += node;
		else if (typeof node === 'object' && node[1] === undefined) {
			names.push(node[0]);
			texts.push('');
		} else return undefined;
	}
	return (values) => {
		let text = texts[0];
		for (let index = 0; index < names.length; index++) {
			const value = values[names[index]];
			if (typeof value !== 'string' && typeof value !== 'number') return undefined;
			text = text + value + texts[index + 1];
		}
		return text;
	};
}

/** Each option becomes a whole message, with the nodes before and after it. */
function ofSelect(nodes: MessageNode[], select: SelectNode): Shortcut | undefined {
	const [name, , branches] = select;
	const options = new Map<string, Shortcut>();
	for (const [option, branch] of Object.entries(branches)) {
		const whole = nodes.flatMap((node) => (node === select ? branch : [node]));
		const shortcut = ofBareArguments(whole);
		if (!shortcut) return undefined;
		options.set(option, shortcut);
	}
	const other = options.get('other');
	return (values) => {
		const value = values[name];
		return typeof value === 'string' ? (options.get(value) ?? other)?.(values) : undefined;
	};
}

export function shortcutOf(nodes: MessageNode[]): Shortcut | undefined {
	const select = has.SELECTS && nodes.find(isSelect);
	return select ? ofSelect(nodes, select) : ofBareArguments(nodes);
}
