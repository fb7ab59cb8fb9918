import { ParseError } from '../../../../runtime/core/message/parse-error.js';
import { isPlain, parseMessage } from '../../../../runtime/core/message/parse.js';
import { compose } from '../../../formats/icu/compose.js';
import type { CatalogTexts } from '../move/catalog-texts.js';
import { argumentsOf, mapText } from '../move/icu-text.js';
import type { Move } from '../move/move.js';
import type { Setup } from '../setup.js';

const WITH_VALUES = /(['"`])([^'"`\n]+)\1\s*,\s*(?:\{[^()]*?)?\bvalues\b/g;

/**
 * Respells each message that `t` would show otherwise than svelte-i18n does. That reads a text as
 * ICU only if it gets values and can, and takes tags for text.
 */
export async function respellMessages(
	move: Move,
	texts: CatalogTexts,
	setup: Setup
): Promise<void> {
	const uses = (await texts.project.scan()).flatMap((file) => file.uses);
	// Those that `t` or `t.rich` shows already are written for them.
	const native = new Set(uses.flatMap(({ key, store, doubt }) => (store || doubt ? [] : key)));
	const filled = new Set(
		move.files.flatMap((file) =>
			Array.from(move.app.text(file).matchAll(WITH_VALUES), (found) => found[2])
		)
	);

	for (const key of texts.keys.filter((each) => !native.has(each))) {
		const messages = texts.of(key);
		const takesValues = messages.length > 0 && argumentsOf(messages[0].text).size > 0;
		for (const message of messages.filter(({ text }) => !isPlain(text))) {
			const { text } = message;
			const quoted = mapText(text, (run) => [run]);
			// A broken translation of such a message is for `check` to report, not to be hidden.
			if (quoted === undefined && takesValues) continue;
			const isParsed = quoted !== undefined && (filled.has(key) || argumentsOf(text).size > 0);
			if (isParsed && setup.readsTags) continue;
			const right = isParsed ? quoted : compose([text], undefined, 'text');
			const spellings = [text, withWholeTags(right)];
			texts.set(message, spellings.find((each) => meaningOf(each) === meaningOf(right)) ?? right);
		}
	}
}

/** `'<b>'` is easier on a translator than `'<'b>`. */
const withWholeTags = (text: string): string =>
	text.replace(/(?:'<'\/?[\w.-]+\s*\/?>)+/g, (tags) => `'${tags.replaceAll("'", '')}'`);

function meaningOf(text: string): string | undefined {
	try {
		return JSON.stringify(parseMessage(text));
	} catch (error) {
		if (!(error instanceof ParseError)) throw error;
	}
}
