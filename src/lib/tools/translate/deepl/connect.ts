import type { SourceLanguageCode, TargetLanguageCode, TranslateTextOptions } from 'deepl-node';
import { ProjectError } from '../../catalog/project-error.js';
import { BatchError } from '../batch-error.js';
import type { TranslationBatch, TranslationService } from '../service.js';
import { hostOf, Key } from '../services/credentials.js';
import { importClient, MAX_RETRIES, timeoutOf } from '../services/define.js';
import { textsFor } from '../settings.js';
import { translateBatch, type Send } from './batch.js';
import type { DeepLOptions } from './options.js';
import { sourceCodeOf, targetCodeOf } from './languages.js';
import { ELEMENTS } from './markup.js';

const TIMEOUT_MS = 60_000;

export async function connect(
	options: DeepLOptions,
	env: TranslationBatch['env']
): Promise<TranslationService['translate']> {
	const key = new Key(
		env,
		options.keyVariable ?? 'DEEPL_AUTH_KEY',
		'The key is in your DeepL account, which needs an API plan.'
	);
	const serverUrl = (options.baseUrl ?? env.DEEPL_SERVER_URL)?.trim().replace(/\/(v2\/?)?$/, '');
	const host = serverUrl
		? hostOf(serverUrl, options.baseUrl ? 'deepl().baseUrl' : 'DEEPL_SERVER_URL')
		: 'DeepL';

	const sdk = await importClient('deepl-node', () => import('deepl-node'));
	// The client repeats a 429, a 5xx and a lost connection, with the backoff that DeepL asks for.
	const client = new sdk.DeepLClient(key.reveal(), {
		serverUrl,
		maxRetries: options.maxRetries ?? MAX_RETRIES,
		minTimeout: timeoutOf(options, TIMEOUT_MS),
		sendPlatformInfo: false
	});

	// No error has a `cause`, since the client's hold the request's headers.
	const explain = (error: Error): never => {
		const said = key.quote(error.message);
		const stop = (message: string): Error => new ProjectError('service', `${host} ${message}`);
		if (error instanceof sdk.AuthorizationError) {
			if (/scope|permission/i.test(said)) {
				const reason = said.replace(/^.*?message: /, '');
				throw stop(
					`denied access (${reason}). In your DeepL account, add that permission to the key in ${key.variable}. It has to read languages and translate text.`
				);
			}
			throw stop(`did not accept the key in ${key.variable}. Check or renew it.`);
		}
		if (error instanceof sdk.QuotaExceededError) {
			throw stop('says that the quota is spent. Raise the limit, or wait for the next period.');
		}
		if (error instanceof sdk.TooManyRequestsError) {
			throw stop('is limiting the rate. Try again later, or lower `translate.concurrency`.');
		}
		if (error instanceof sdk.ConnectionError) {
			throw stop(`gave no answer (${said}). Check the network.`);
		}
		if (/status code: 413/.test(said)) {
			throw new BatchError('too-large', 'the message is too long for DeepL. Split it.');
		}
		if (/^Bad request.*tag handling/i.test(said)) {
			throw new BatchError('refused', `DeepL could not read the message (${said}).`);
		}
		// A glossary that lacks one pair of languages may well have the others.
		if (/^Bad request.*(target_lang|language pair)/i.test(said)) {
			throw new BatchError('unsupported-locale', `DeepL turned this language down (${said}).`);
		}
		throw stop(`failed (${said}). Check the options of deepl(), or try again later.`);
	};

	// DeepL adds languages often, so it is asked which it has.
	const [sources, targets] = await Promise.all([
		client.getSourceLanguages(),
		client.getTargetLanguages()
	]).then((lists) => lists.map((list) => list.map(({ code }) => code as string)), explain);

	return async (batch) => {
		const send: Send = async (texts, { sourceLocale, locale }, context) => {
			const source = sourceCodeOf(sourceLocale, sources);
			const target = targetCodeOf(locale, targets);
			const advice = 'Use another service for it, such as openai().';
			if (!source) {
				throw new ProjectError('service', `DeepL cannot translate from ${sourceLocale}. ${advice}`);
			}
			if (!target) {
				throw new BatchError('unsupported-locale', `DeepL does not have ${locale}. ${advice}`);
			}
			batch.signal.throwIfAborted();
			const own = batch.locale === batch.sourceLocale ? {} : settingsFor(options, locale);
			const results = await client
				.translateText(texts, source as SourceLanguageCode, target as TargetLanguageCode, {
					...own,
					context,
					tagHandling: 'xml',
					tagHandlingVersion: 'v2',
					ignoreTags: [ELEMENTS.KEPT],
					nonSplittingTags: Object.values(ELEMENTS),
					outlineDetection: false,
					preserveFormatting: true
				})
				.catch(explain);
			if (results.length === texts.length) return results.map(({ text }) => text);
			throw new BatchError('refused', 'DeepL answered with another number of texts than it got.');
		};
		const replies = await translateBatch(batch, send);
		return replies.map((reply, index) => key.screen(reply, batch.messages[index].text));
	};
}

function settingsFor(options: DeepLOptions, locale: string): TranslateTextOptions {
	const formality = textsFor(options.formality, locale).at(-1);
	return {
		// The plain values are an error in a language that has no such choice.
		formality: formality === 'more' || formality === 'less' ? `prefer_${formality}` : undefined,
		glossary: textsFor(options.glossaryId, locale).at(-1)
	};
}
