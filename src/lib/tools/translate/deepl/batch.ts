import { BatchError } from '../batch-error.js';
import type { MessageToTranslate, TranslationBatch, TranslationReply } from '../service.js';
import { withSpacingOf } from '../verify/verify.js';
import type { Locales } from './cases.js';
import { hasWords, toXml } from './markup.js';
import { restore, RestoreError } from './restore.js';
import { intoSentences } from './sentences.js';

/** Makes one request, and gives the translations in order. */
export type Send = (texts: string[], locales: Locales, context?: string) => Promise<string[]>;

const MAX_TEXTS = 50;
/** Of DeepL's 128 KiB for a request, the rest is left for the context and the options. */
const MAX_TEXT_BYTES = 100 * 1024;
const MAX_CONTEXT_LENGTH = 2000;

const bytesOf = (text: string): number => new URLSearchParams({ text }).toString().length + 1;

const contextOf = ({ context, description }: MessageToTranslate): string =>
	[context, description].filter(Boolean).join('\n').slice(0, MAX_CONTEXT_LENGTH);

export async function translateBatch(
	batch: TranslationBatch,
	send: Send
): Promise<TranslationReply[]> {
	const jobs = batch.messages.map((message) => {
		const split = intoSentences(message.text, batch);
		if ('error' in split) return split;
		const xml = new Map(
			split.sentences.map((each) => [each, toXml(each, batch.sourceLocale, !!message.rejected)])
		);
		const texts = split.sentences.filter(hasWords).map((sentence) => xml.get(sentence)!);
		return texts.some((text) => bytesOf(text) > MAX_TEXT_BYTES)
			? { error: 'the message is too long for a request to DeepL. Split it.' }
			: { ...split, xml, texts, context: contextOf(message) };
	});

	// A context holds for a whole request, so each needs its own.
	const translations = new Map<string, Map<string, string>>();
	const sendable = jobs.filter((job) => 'texts' in job);
	for (const context of new Set(sendable.map((job) => job.context))) {
		const texts = new Set(sendable.flatMap((job) => (job.context === context ? job.texts : [])));
		const done = new Map<string, string>();
		translations.set(context, done);
		for (const chunk of intoRequests([...texts])) {
			const ask = batch.locale === batch.sourceLocale ? inflect.bind(null, send) : send;
			const results = await ask(chunk, batch, context || undefined);
			for (const [index, text] of chunk.entries()) done.set(text, results[index]);
		}
	}

	return jobs.map((job) => {
		if ('error' in job) return job;
		try {
			return job.join((sentence) => {
				const xml = job.xml.get(sentence)!;
				const translation = translations.get(job.context)!.get(xml) ?? xml;
				if (xml.trim() && !translation.trim()) throw new RestoreError('DeepL gave an empty text.');
				return restore(withSpacingOf(xml, translation), sentence);
			});
		} catch (error) {
			if (error instanceof RestoreError) return { error: error.message };
			throw error;
		}
	});
}

function intoRequests(texts: string[]): string[][] {
	const requests: string[][] = [];
	let bytes = Infinity;
	for (const text of texts) {
		bytes += bytesOf(text);
		if (bytes <= MAX_TEXT_BYTES && requests.at(-1)!.length < MAX_TEXTS) requests.at(-1)!.push(text);
		else {
			requests.push([text]);
			bytes = bytesOf(text);
		}
	}
	return requests;
}

/**
 * DeepL only translates, but "2 apple" comes back from another language as "2 apples". If no
 * form comes back as it was, the word itself was lost on the way.
 */
async function inflect(
	send: Send,
	texts: string[],
	{ locale }: Locales,
	context?: string
): Promise<string[]> {
	const other = /^en(-|$)/.test(locale) ? 'de' : 'en';
	const there = await send(texts, { sourceLocale: locale, locale: other }, context);
	const back = await send(there, { sourceLocale: other, locale }, context);
	const wordsOf = (xml: string): string => xml.replace(/<[^>]*>|\P{L}/gu, '');
	if (back.some((xml) => wordsOf(xml) === wordsOf(texts[0]))) return back;
	throw new BatchError('refused', 'DeepL could not inflect the word without changing it.');
}
