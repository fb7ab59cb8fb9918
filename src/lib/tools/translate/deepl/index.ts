import * as is from '../../project/options/rules.js';
import type { TranslationService } from '../service.js';
import { checkOptions, oncePerRun } from '../services/define.js';
import { perLocale } from '../settings.js';
import { charactersOf } from './markup.js';
import { intoSentences } from './sentences.js';
import type { DeepLOptions } from './options.js';

export type { DeepLOptions };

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
