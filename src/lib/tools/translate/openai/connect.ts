import type { OpenAI } from 'openai';
import type { TranslationBatch, TranslationService } from '../service.js';
import { hostOf, Key } from '../services/credentials.js';
import { importClient, MAX_RETRIES, timeoutOf } from '../services/define.js';
import { explain, rejectsFormat } from './failure.js';
import type { OpenAIOptions } from './options.js';
import { instructionsFor, REPLY_SCHEMA, requestFor } from './prompt.js';
import { readCompletion } from './reply.js';
import { Retrier } from './retrier.js';
import { fetchFor } from './transport.js';

const BASE_URL = 'https://api.openai.com/v1';
const MODEL = 'gpt-5.4-mini';
/** A model on a laptop takes minutes for a batch. */
const TIMEOUT_MS = 300_000;

/** From the strictest down. Other servers than OpenAI's each take only some. */
const FORMATS: OpenAI.ChatCompletionCreateParams['response_format'][] = [
	{
		type: 'json_schema',
		json_schema: { name: 'translations', strict: true, schema: REPLY_SCHEMA }
	},
	{ type: 'json_object' },
	undefined
];

export async function connect(
	options: OpenAIOptions,
	env: TranslationBatch['env']
): Promise<TranslationService['translate']> {
	const key = new Key(
		env,
		options.keyVariable ?? 'OPENAI_API_KEY',
		'For a local model any value will do: set OPENAI_BASE_URL and OPENAI_MODEL too. For DeepL, put `translate: { service: deepl() }` in the config.'
	);
	const baseURL = (options.baseUrl ?? env.OPENAI_BASE_URL ?? BASE_URL).trim();
	const host = hostOf(baseURL, options.baseUrl ? 'openai().baseUrl' : 'OPENAI_BASE_URL');
	const model = (options.model ?? env.OPENAI_MODEL ?? MODEL).trim();
	const { maxRetries = MAX_RETRIES } = options;
	const timeout = timeoutOf(options, TIMEOUT_MS);

	const sdk = await importClient('openai', () => import('openai'));
	const client = new sdk.OpenAI({
		apiKey: key.reveal(),
		baseURL,
		organization: env.OPENAI_ORG_ID,
		project: env.OPENAI_PROJECT_ID,
		timeout,
		fetch: await fetchFor(timeout),
		// The client would retry a spent quota, and wait for any Retry-After without a way to stop.
		maxRetries: 0,
		logLevel: 'off'
	});
	const retrier = new Retrier(maxRetries);
	let firstFormat = 0;

	const complete = async (batch: TranslationBatch, format: number): Promise<unknown> => {
		const body: OpenAI.ChatCompletionCreateParamsNonStreaming = {
			response_format: FORMATS[format],
			...options.parameters,
			model,
			stream: false,
			messages: [
				{ role: 'system', content: instructionsFor(batch) },
				{ role: 'user', content: requestFor(batch) }
			]
		};
		try {
			return await retrier.run(batch.signal, timeout, (signal) =>
				client.chat.completions.create(body, { signal })
			);
		} catch (error) {
			if (!FORMATS[format] || !rejectsFormat(error)) throw explain(error, { host, model, key });
			firstFormat = Math.max(firstFormat, format + 1);
			return complete(batch, firstFormat);
		}
	};

	return async (batch) => {
		const completion = await complete(batch, firstFormat);
		return readCompletion(completion, batch.messages.length, { host, model, key }).map(
			(reply, index) => key.screen(reply, batch.messages[index].text)
		);
	};
}
