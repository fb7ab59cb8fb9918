import type { OpenAI } from 'openai';
import { ProjectError } from '../../catalog/project-error.js';
import { BatchError } from '../batch-error.js';
import type { TranslationReply } from '../service.js';
import type { Endpoint } from './failure.js';

/** One reply for each of `count` messages, from whatever the endpoint answered. */
export function readCompletion(
	completion: unknown,
	count: number,
	{ host, key }: Endpoint
): TranslationReply[] {
	const { choices, error } = Object(completion) as Partial<OpenAI.ChatCompletion> & {
		error?: string;
	};
	const { message, finish_reason: ending } = choices?.[0] ?? {};
	if (ending === 'content_filter') {
		throw new BatchError('refused', "the service's content filter stopped the reply.");
	}
	if (!message) {
		const said = error ? ` (${key.quote(`${error}`)})` : '';
		const reason = `${host} answered with no chat completion${said}. Check the base URL, which usually ends in /v1.`;
		throw new ProjectError('service', reason);
	}
	if (ending === 'length') {
		throw new BatchError('too-large', "the reply was cut off at the model's token limit.");
	}
	if (message.refusal) {
		throw new BatchError('refused', `the model refused: ${key.quote(`${message.refusal}`)}.`);
	}

	const content = textOf(message.content);
	const items = itemsOf(content);
	return Array.from({ length: count }, (_, index) => {
		if (!items) return { error: `the reply is not the JSON asked for: "${key.quote(content)}".` };
		const texts = new Set(
			items.filter((item) => `${item?.id}` === `${index + 1}`).map((item) => item!.text)
		);
		const [text] = texts;
		if (texts.size === 1 && typeof text === 'string') return text;
		return { error: `the reply has ${texts.size > 1 ? 'several texts' : 'no text'} for it.` };
	});
}

/** Some servers give a list of parts where OpenAI gives a string. */
const textOf = (content: unknown): string =>
	Array.isArray(content) ? content.map((part) => part?.text ?? '').join('') : `${content ?? ''}`;

/** Without a schema to hold them, models think aloud first, and put JSON in a code block. */
function itemsOf(content: string): ({ id?: unknown; text?: unknown } | null)[] | undefined {
	const answer = content.replace(/^\s*<think>[^]*?<\/think>/, '');
	const block = /```(?:json)?([^]*)```/.exec(answer)?.[1] ?? '';
	const braced = answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1);
	for (const candidate of [answer, block, braced]) {
		try {
			const data = JSON.parse(candidate);
			const items = data.translations ?? data;
			if (Array.isArray(items)) return items;
		} catch {
			continue;
		}
	}
}
