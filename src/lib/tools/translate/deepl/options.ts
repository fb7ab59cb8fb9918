import type { ConnectionOptions } from '../services/define.js';

type Formality = 'more' | 'less' | 'default';

export interface DeepLOptions extends ConnectionOptions {
	/** By default `DEEPL_SERVER_URL`, or else the free or the paid API, as the key says. */
	baseUrl?: string;
	/** For all locales, or by locale. It is ignored for a language that has no such choice. */
	formality?: Formality | Record<string, Formality>;
	/** A glossary in your DeepL account, for all locales or by locale. */
	glossaryId?: string | Record<string, string>;
}
