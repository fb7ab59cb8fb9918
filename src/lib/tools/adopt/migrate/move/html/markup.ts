import { ELEMENT, TAG, type MessageNode } from '../../../../../runtime/core/message/message.js';
import { ParseError } from '../../../../../runtime/core/message/parse-error.js';
import { contentOf, parseMessage } from '../../../../../runtime/core/message/parse.js';
import type { Piece } from '../../../../formats/icu/compose.js';
import { mapText } from '../icu-text.js';

/** An element of a message that needs a snippet. */
export interface Element {
	/** Of its tag in the message. */
	name: string;
	tag: string;
	/** With the space before each. */
	attributes: string;
}

/** Those that stand anywhere in running text, so that a browser's parser never moves them. */
const INLINE = /^(a|abbr|cite|del|dfn|ins|kbd|q|samp|span|time|var)$/;
const TOKEN = /(<\/?[a-z][a-z\d]*(?:\s+[a-z][a-z-]*=(?:"[^"{}]*"|'[^'{}"]*'))*\s*\/?>|&#?\w+;)/i;
const ENTITIES: Record<string, string> = {
	amp: '&',
	apos: "'",
	copy: '©',
	gt: '>',
	hellip: '…',
	lt: '<',
	mdash: '—',
	nbsp: '\u00A0',
	ndash: '–',
	quot: '"'
};

/** Turns the HTML in each locale's text of one message into tags, where that gives the same page. */
export class Markup {
	/** By opening tag. */
	readonly #elements = new Map<string, Element>();
	readonly #taken: Set<string>;
	#open: { tag: string; name: string }[] = [];
	#tags = 0;
	#isFaithful = true;

	/** @param taken The names of the message's arguments. */
	constructor(taken: Iterable<string>) {
		this.#taken = new Set(taken);
	}

	get elements(): Element[] {
		return [...this.#elements.values()];
	}

	/** The texts with tags, or nothing. A translation may only have the source's tags, which is first. */
	convert(texts: string[]): string[] | undefined {
		const converted: string[] = [];
		let allowed: Set<string> | undefined;
		for (const text of texts) {
			const names = new Set<string>();
			this.#tags = 0;
			const result = mapText(text, (run) =>
				run
					.split(TOKEN)
					.map((part, index) => (index % 2 ? this.#token(part, names) : this.#text(part)))
			);
			allowed ??= names;
			const isSound = this.#open.length === 0 && [...names].every((name) => allowed!.has(name));
			if (result === undefined || !isSound || tagsIn(result) !== this.#tags) return;
			converted.push(result);
		}
		return this.#isFaithful ? converted : undefined;
	}

	#fail(): string {
		this.#isFaithful = false;
		return '';
	}

	/** A browser also reads some entities without their semicolon. */
	#text(text: string): string {
		return /<[a-z/!?]|&([a-z]{2}|#)|<$/i.test(text) ? this.#fail() : text;
	}

	#token(token: string, names: Set<string>): Piece {
		if (token.startsWith('&'))
			return Object.hasOwn(ENTITIES, token.slice(1, -1))
				? ENTITIES[token.slice(1, -1)]
				: this.#fail();

		const [, closes, spelled, attributes, isEmpty] = /^<(\/?)(\w+)([^]*?)\s*(\/?)>$/.exec(token)!;
		const tag = spelled.toLowerCase();
		if (closes) {
			const opened = this.#open.pop();
			return opened?.tag === tag ? { icu: `</${opened.name}>` } : this.#fail();
		}
		this.#tags += 1;
		if (tag === 'br') {
			names.add(tag);
			return attributes ? this.#fail() : { icu: '<br/>' };
		}
		const isNested = tag === 'a' && this.#open.some((each) => each.tag === tag);
		if (isEmpty || isNested || /\son\w+=/i.test(attributes)) return this.#fail();
		if (!ELEMENT.test(tag) && !INLINE.test(tag)) return this.#fail();

		const name = ELEMENT.test(tag) && !attributes ? tag : this.#nameOf(tag, attributes);
		if (name === tag && this.#taken.has(name) && !attributes) return this.#fail();
		names.add(name);
		this.#open.push({ tag, name });
		return { icu: `<${name}>` };
	}

	#nameOf(tag: string, attributes: string): string {
		const spelled = attributes.replace(/\s+([a-z-]+)=(?:"([^"]*)"|'([^']*)')/gi, ' $1="$2$3"');
		const known = this.#elements.get(tag + spelled);
		if (known) return known.name;
		const stem = tag === 'a' ? 'link' : ELEMENT.test(tag) || tag === 'var' ? 'styled' : tag;
		let name = stem;
		for (let count = 2; this.#taken.has(name); count++) name = `${stem}${count}`;
		this.#taken.add(name);
		this.#elements.set(tag + spelled, { name, tag, attributes: spelled });
		return name;
	}
}

/** A pair of tags that a plural's branch parts is read as text, and so is not counted. */
function tagsIn(text: string): number {
	const tagsOf = (node: MessageNode): MessageNode[] => [
		...(typeof node === 'object' && node[1] === TAG ? [node] : []),
		...contentOf(node).flat().flatMap(tagsOf)
	];
	try {
		return parseMessage(text).flatMap(tagsOf).length;
	} catch (error) {
		if (error instanceof ParseError) return -1;
		throw error;
	}
}
