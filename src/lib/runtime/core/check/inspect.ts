import { COUNT, SELECT, TAG, type MessageNode } from '../message/message.js';
import { contentOf, isPlain, parseMessage } from '../message/parse.js';

/** `text` is a bare `{name}`. The others are named as ICU names them. */
export type ArgumentKind =
	'text' | 'number' | 'date' | 'time' | 'select' | 'plural' | 'selectordinal';

export interface MessageArgument {
	name: string;
	/** Each way in which the message uses it. */
	kinds: ArgumentKind[];
	/** The options of its selects, without `other`. */
	options: string[];
	/** Whether its value appears in the output, rather than only choosing a branch. */
	shown: boolean;
}

/** What a message needs from its caller, in order of first appearance. */
export interface MessageShape {
	arguments: MessageArgument[];
	tags: string[];
}

export const KINDS: ArgumentKind[] = [
	'text',
	'number',
	'date',
	'time',
	'select',
	'plural',
	'selectordinal'
];

/** The arguments and tags of ICU text. Throws if the text does not parse. */
export const inspectMessage = (text: string): MessageShape =>
	shapeOf(isPlain(text) ? [] : parseMessage(text));

export function shapeOf(nodes: MessageNode[]): MessageShape {
	const found = new Map<string, MessageArgument>();
	const tags = new Set<string>();

	const visit = (list: MessageNode[], counted?: MessageArgument): void => {
		for (const node of list) {
			if (node === COUNT && counted) counted.shown = true;
			if (typeof node !== 'object') continue;
			const [name, kind = 0] = node;
			let argument: MessageArgument | undefined;
			if (kind === TAG) tags.add(name);
			else {
				argument = found.get(name) ?? { name, kinds: [], options: [], shown: false };
				found.set(name, argument);
				if (!argument.kinds.includes(KINDS[kind])) argument.kinds.push(KINDS[kind]);
				if (kind < SELECT) argument.shown = true;
				if (kind === SELECT) {
					const options = new Set([...argument.options, ...Object.keys(node[2]!)]);
					options.delete('other');
					argument.options = [...options];
				}
			}
			for (const inner of contentOf(node)) visit(inner, argument ?? counted);
		}
	};

	visit(nodes);
	return { arguments: [...found.values()], tags: [...tags] };
}
