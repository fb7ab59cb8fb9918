import type { ConnectionOptions } from '../services/define.js';

export interface OpenAIOptions extends ConnectionOptions {
	/** By default `OPENAI_MODEL`, or else `gpt-5.4-mini`. */
	model?: string;
	/** By default `OPENAI_BASE_URL`, or else OpenAI's own. */
	baseUrl?: string;
	/** More fields for each request, such as `temperature` or `reasoning_effort`. */
	parameters?: Record<string, unknown>;
}
