import { find } from '../core/catalog/dictionary.js';
import type { Reader } from '../core/catalog/reader.js';
import { createFormatters, type Formatters } from '../core/format/formatters.js';
import { overlaidFormats } from '../core/format/overlaid-formats.js';
import { memoize } from '../core/memoize.js';
import type { MessageNode } from '../core/message/message.js';
import { isPlain, parseMessage } from '../core/message/parse.js';
import { createView, type View } from '../core/translate/view.js';
import { internals, options, store } from './instance.js';
import { settings } from './settings.js';

/** All that the stores keep for one locale, until the messages or the options change. */
export interface Outlook {
	/** Gives `undefined` where the native `t` would give the key. */
	view: View;
	/** For values outside a message. */
	formatters: Formatters;
	/** What stands under an id in the first catalog where that is not empty. */
	lookUp(id: string): unknown;
}

const parserOf = (ignoreTags: boolean): NonNullable<Reader['parse']> => {
	// It outlives the outlooks, since some apps add messages on every navigation.
	const byTag = memoize((tag: string) =>
		memoize((text: string): MessageNode[] => parseMessage(text, tag, ignoreTags))
	);
	// Only a skeleton is parsed differently from one locale to another.
	return (text, tag) => (isPlain(text) ? text : byTag(text.includes('::') ? tag : 'en')(text));
};

const withTags = parserOf(false);
const withoutTags = parserOf(true);

const parse: typeof withTags = (text, tag) =>
	(settings.ignoreTag ? withoutTags : withTags)(text, tag);

function createOutlook(locale: string): Outlook {
	// svelte-i18n checks no value, and apps rely on what `Intl` then makes of a `null`.
	const setup = { ...internals.setup, coercesValues: true };
	// `$_` neither starts a loader nor waits for one.
	const chain = store.chain(locale).map(({ catalog }) => ({ catalog, sources: [] }));
	// It holds only ids that a catalog has, which bounds it.
	const found = new Map<string, unknown>();

	function search(id: string): unknown {
		for (const { catalog } of chain) {
			const message = find(catalog.messages, String(id));
			if (!message) continue;
			// Apps pass numbers and lists too, and each list would be a new entry.
			if (typeof id === 'string') found.set(id, message);
			return message;
		}
		return undefined;
	}

	return {
		view: createView(locale, chain, {
			...setup,
			reader: { ...setup.reader, parse },
			options: {
				...options,
				formats: overlaidFormats(options.formats),
				missing: () => undefined as never
			}
		}),
		formatters: createFormatters(locale, setup),
		lookUp: (id) => found.get(id) ?? search(id)
	};
}

let outlooks = memoize(createOutlook);

export const outlookOf = (locale: string): Outlook => outlooks(locale);

export function forgetOutlooks(): void {
	outlooks = memoize(createOutlook);
}
