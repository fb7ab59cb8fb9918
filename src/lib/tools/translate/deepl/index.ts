import * as is from '../../project/options/rules.js';
import type { TranslationService } from '../service.js';
import { checkOptions, oncePerRun, type ConnectionOptions } from '../services/define.js';
import { perLocale } from '../settings.js';
import { charactersOf } from './markup.js';
import { intoSentences } from './sentences.js';

type Formality = 'more' | 'less' | 'default';

export interface DeepLOptions extends ConnectionOptions {
	/** By default `DEEPL_SERVER_URL`, or else the free or the paid API, as the key says. */
	baseUrl?: string;
	/** For all locales, or by locale. It is ignored for a language that has no such choice. */
	formality?: Formality | Record<string, Formality>;
	/** A glossary in your DeepL account, for all locales or by locale. */
	glossaryId?: string | Record<string, string>;
}

/** Translates with DeepL's API. */
export function deepl(options: DeepLOptions = {}): TranslationService {
	checkOptions('deepl', options, {
		baseUrl: is.text,
		formality: perLocale(is.oneOf('more', 'less', 'default')),
		glossaryId: perLocale(is.text)
	});
	return {
		name: 'deepl',
		translate: oncePerRun(async (env) => (await import('./connect.js')).connect(options, env)),
		measure(text, locales) {
			const split = intoSentences(text, locales);
			return 'error' in split ? 0 : charactersOf(split.sentences);
		}
	};
}
