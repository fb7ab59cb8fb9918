import { keyWithContext } from '../../catalog/entry-key.js';
import type { Entry } from '../../catalog/entry.js';
import type { FileProblem, FormatContext } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { gettextCodec } from '../gettext/codec.js';
import { hasPrintf, isFormatFlag } from '../gettext/placeholders.js';
import { isSameLocale } from '../same-locale.js';
import { icuCodec, type Codec } from './codec.js';
import { isHeader, readHeader, type Syntax } from './header.js';
import { readNotes } from './notes.js';
import { unpad } from './padding.js';
import { parsePo, type PoBlock, type PoMessage } from './parse.js';

export const keyOf = ({ id, context }: PoMessage): string => keyWithContext(id, context);

/** A PO file, with the way of spelling texts that it turned out to have. */
export class PoDocument {
	readonly blocks: PoBlock[];
	readonly locale?: string;
	readonly codec: Codec;
	readonly problems: FileProblem[] = [];
	/** The entries that could be read, by key. Of two with one key, the first counts. */
	readonly entries = new Map<string, { entry: Entry; block: PoBlock }>();

	/** @param assumed The syntax of a file that does not show its own. */
	constructor(text: string, context: FormatContext, assumed: Syntax) {
		this.blocks = parsePo(text);
		const header = readHeader(this.blocks);
		const live = this.blocks.filter((block) => !block.obsolete && !isHeader(block));
		this.locale = header.get('language') || undefined;

		const declared = header.get('x-message-syntax')?.toLowerCase();
		const classic =
			live.some(({ message }) => message.plural !== undefined) ||
			(declared
				? declared === 'gettext'
				: assumed === 'gettext' || live.some(({ message }) => message.flags.some(isFormatFlag)));
		const locale = context.locale ?? this.locale;
		const inSourceLocale = isSameLocale(locale, context.sourceLocale);
		this.codec = classic
			? gettextCodec({ ...context, locale }, header.get('plural-forms'), this.problems)
			: icuCodec(inSourceLocale);

		if (!classic && !declared) this.#suspectGettext(live);
		for (const block of live) this.#add(block);
	}

	/** The text of a message, or undefined if it is untranslated. */
	textOf(message: PoMessage): string | undefined {
		if (!message.strings.some(Boolean) && readNotes(message.extracted).empty) return '';
		return this.codec.decode(unpad(message));
	}

	#add(block: PoBlock): void {
		const { message, line } = block;
		const key = keyOf(message);
		const first = this.entries.get(key);
		if (first) {
			this.problems.push(duplicateProblem(key, line, first.block.line));
			return;
		}

		attempt(this.problems, { key, line }, () => {
			this.entries.set(key, { entry: this.#entryOf(block), block });
		});
	}

	#entryOf({ message, line }: PoBlock): Entry {
		const text = this.textOf(message);
		const fuzzy = message.flags.includes('fuzzy');
		const state = text === undefined ? 'untranslated' : fuzzy ? 'review' : 'done';
		const entry: Entry = { key: keyOf(message), text: text ?? '', state, line };
		const { description, source, context, stamp } = readNotes(message.extracted);
		if (message.context || context) entry.context = message.context || context;
		if (description) entry.description = description;
		if (message.references.length) entry.references = [...message.references];
		if (source !== undefined) entry.source = source;
		if (stamp) entry.stamp = stamp;
		return entry;
	}

	#suspectGettext(blocks: PoBlock[]): void {
		if (blocks.some(({ message }) => (message.id + message.strings[0]).includes('{'))) return;
		const suspect = blocks.find(({ message }) => hasPrintf(message.id));
		if (!suspect) return;
		this.problems.push({
			code: 'ambiguous',
			message:
				"This looks like a gettext placeholder, but the file is read as ICU. Set `format: 'gettext'`; if it is plain text, add \"X-Message-Syntax: icu\\n\" to the file's header.",
			line: suspect.line,
			key: keyOf(suspect.message)
		});
	}
}
