import * as is from '../../project/options/rules.js';
import type { TranslationService } from '../service.js';
import { checkOptions, oncePerRun } from '../services/define.js';
import type { OpenAIOptions } from './options.js';

export type { OpenAIOptions };

/** Translates with a model behind any endpoint that has OpenAI's chat completions. */
export function openai(options: OpenAIOptions = {}): TranslationService {
	checkOptions('openai', options, { model: is.text, baseUrl: is.text, parameters: is.record });
	return {
		name: 'openai',
		translate: oncePerRun(async (env) => (await import('./connect.js')).connect(options, env))
	};
}
