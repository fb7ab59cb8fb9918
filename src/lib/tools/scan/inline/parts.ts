import type { Span } from '../scanner.js';
import type { Node } from '../syntax/node.js';

export type ChoiceKind = 'plural' | 'ordinal' | 'select';

export const isChoice = (role: string | undefined): role is ChoiceKind =>
	role === 'plural' || role === 'ordinal' || role === 'select';

export interface Placeholder {
	kind: 'value';
	node: Node;
	/** The name that the author chose, if any. */
	name?: string;
}

export interface Choice {
	kind: ChoiceKind;
	subject: Placeholder;
	offset: number;
	branches: [selector: string, parts: Part[]][];
}

/** A message as it was read from the code, before its placeholders have names. */
export type Part =
	| { kind: 'typed'; text: string }
	| { kind: 'verbatim'; text: string }
	| { kind: 'slot'; name: string }
	| Placeholder
	| Choice;

/** Why a message cannot be read, and how to mend it. */
export class MessageFault extends Error {
	readonly place: Span;

	constructor(place: Span, message: string) {
		super(message);
		this.place = place;
	}
}
