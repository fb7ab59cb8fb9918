import {
	COUNT,
	DATE,
	NUMBER,
	ORDINAL,
	PLURAL,
	SELECT,
	TAG,
	TIME,
	type MessageNode,
	type Placeholder,
	type TagNode
} from '../message/message.js';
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

/** ICU's name for each kind of node. */
export const KINDS: Record<number, ArgumentKind> = {
	[NUMBER]: 'number',
	[DATE]: 'date',
	[TIME]: 'time',
	[SELECT]: 'select',
	[PLURAL]: 'plural',
	[ORDINAL]: 'selectordinal'
};

/** The arguments and tags of ICU text. Throws if the text does not parse. */
export const inspectMessage = (text: string): MessageShape =>
	shapeOf(isPlain(text) ? [] : parseMessage(text));

export function shapeOf(nodes: MessageNode[]): MessageShape {
	const found = new Map<string, MessageArgument>();
	const tags = new Set<string>();

	const noteUse = (node: Exclude<Placeholder, TagNode>): MessageArgument => {
		const [name] = node;
		const argument = found.get(name) ?? { name, kinds: [], options: [], shown: false };
		found.set(name, argument);

		const kind = node[1] === undefined ? 'text' : KINDS[node[1]];
		if (!argument.kinds.includes(kind)) argument.kinds.push(kind);
		if (node[1] === SELECT) {
			const options = new Set([...argument.options, ...Object.keys(node[2])]);
			options.delete('other');
			argument.options = [...options];
		} else if (node[1] !== PLURAL && node[1] !== ORDINAL) {
			argument.shown = true;
		}
		return argument;
	};

	/** @param counted The argument that a `#` among these nodes stands for. */
	const visit = (list: MessageNode[], counted?: MessageArgument): void => {
		for (const node of list) {
			if (node === COUNT && counted) counted.shown = true;
			if (typeof node !== 'object') continue;
			if (node[1] === TAG) {
				tags.add(node[0]);
				visit(node[2], counted);
			} else {
				const argument = noteUse(node);
				for (const branch of contentOf(node)) visit(branch, argument);
			}
		}
	};

	visit(nodes);
	return { arguments: [...found.values()], tags: [...tags] };
}
