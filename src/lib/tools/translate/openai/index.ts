import * as is from '../../project/options/rules.js';
import type { TranslationService } from '../service.js';
import { checkOptions, oncePerRun, type ConnectionOptions } from '../services/define.js';

export interface OpenAIOptions extends ConnectionOptions {
	/** By default `OPENAI_MODEL`, or else `gpt-5.4-mini`. */
	model?: string;
	/** By default `OPENAI_BASE_URL`, or else OpenAI's own. */
	baseUrl?: string;
	/** More fields for each request, such as `temperature` or `reasoning_effort`. */
	parameters?: Record<string, unknown>;
}

/** Translates with a model behind any endpoint that has OpenAI's chat completions. */
export function openai(options: OpenAIOptions = {}): TranslationService {
	checkOptions('openai', options, { model: is.text, baseUrl: is.text, parameters: is.record });
	return {
		name: 'openai',
		translate: oncePerRun(async (env) => (await import('./connect.js')).connect(options, env))
	};
}
