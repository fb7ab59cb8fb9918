import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { KINDS } from '../../../runtime/core/check/inspect.js';
import {
	COUNT,
	SELECT,
	TAG,
	type Branches,
	type MessageNode
} from '../../../runtime/core/message/message.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';

/** An argument. One that a plural counts has the number that stands for it in a sentence. */
export interface Value {
	kind: 'value';
	name: string;
	icu: string;
	sample?: number;
	/** Whether no other number takes the sentence, so that a word may stand for this one. */
	isOnly?: boolean;
	/** For a `#`, the `id` of its plural. */
	of?: string;
}

export interface Tag {
	kind: 'tag';
	name: string;
	content: Piece[];
}

export interface Choice {
	kind: 'select' | 'plural' | 'selectordinal';
	/** The same for choices that always take the same branch. */
	id: string;
	name: string;
	offset: number;
	branches: Map<string, Piece[]>;
}

export type Piece = string | Value | Tag | Choice;

/** A message as a tree that can be written as ICU again, which the compiled form cannot. */
export function piecesOf(text: string): Piece[] {
	const spellings = spellingsOf(text);
	const convert = (nodes: MessageNode[], plural?: Pick<Choice, 'id' | 'name'>): Piece[] =>
		nodes.map((node): Piece => {
			if (typeof node === 'string') return node;
			if (node === COUNT) return { kind: 'value', name: plural!.name, icu: '#', of: plural!.id };
			const [name, kind = 0, , offset = 0] = node;
			if (node[1] === TAG) return { kind: 'tag', name, content: convert(node[2], plural) };
			if (kind < SELECT) {
				return { kind: 'value', name, icu: spellings.get(JSON.stringify(node)) ?? `{${name}}` };
			}
			const id = `${name} ${kind} ${offset}`;
			const branches = Object.entries(node[2] as Branches).map(
				([selector, branch]) => [selector, convert(branch, { id, name })] as const
			);
			return { kind: KINDS[kind] as Choice['kind'], id, name, offset, branches: new Map(branches) };
		});
	return convert(parseMessage(text));
}

/** The source of each formatted argument by its compiled form, in which skeletons are resolved. */
function spellingsOf(text: string): Map<string, string> {
	const spellings = new Map<string, string>();
	const visit = (elements: MessageFormatElement[]): void => {
		for (const element of elements) {
			if ('options' in element)
				for (const { value } of Object.values(element.options)) visit(value);
			if (![TYPE.number, TYPE.date, TYPE.time].includes(element.type)) continue;
			const source = text.slice(element.location!.start.offset, element.location!.end.offset);
			spellings.set(JSON.stringify(parseMessage(source)[0]), source);
		}
	};
	visit(parse(text, { ignoreTag: true, captureLocation: true, shouldParseSkeletons: false }));
	return spellings;
}

/** Every piece of a tree, outermost first. */
export const within = (pieces: Piece[]): Exclude<Piece, string>[] =>
	pieces.flatMap((piece) => {
		if (typeof piece === 'string') return [];
		if (piece.kind === 'value') return [piece];
		const inner = piece.kind === 'tag' ? piece.content : [...piece.branches.values()].flat();
		return [piece, ...within(inner)];
	});

export const isChoice = (piece: Exclude<Piece, string>): piece is Choice => 'branches' in piece;
