import { ProjectError } from '../../catalog/project-error.js';
import { BatchError } from '../batch-error.js';
import type { Key } from '../services/credentials.js';

/** What the client throws. One without a `status` never got a whole response. */
export interface Failure extends Error {
	status?: number;
	code?: string | null;
	type?: string;
	param?: string | null;
	headers?: Headers;
	/** The error in the body. Gemini adds `details` to it, and OpenRouter `metadata`. */
	error?: { details?: unknown; metadata?: { raw?: unknown; reasons?: unknown } };
}

export interface Endpoint {
	host: string;
	model: string;
	key: Key;
}

/** It comes as a 429 like a rate limit, but waiting does not help. */
const isQuota = ({ status, code, type }: Failure): boolean =>
	status === 402 || [code, type].includes('insufficient_quota');

const isTooLarge = ({ status, code, message }: Failure): boolean =>
	status === 413 ||
	code === 'context_length_exceeded' ||
	(status === 429 && /request too large/i.test(message)) ||
	(status === 400 && /context (length|size|window)|input token count/i.test(message));

/** Groq checks the JSON that its model wrote, and fails the request where others would send it. */
export const isBadReply = ({ code }: Failure): boolean => code === 'json_validate_failed';

const isRefusal = ({ status, code, error }: Failure): boolean =>
	(status === 400 &&
		/^(content_filter|content_policy_violation|invalid_prompt)$/.test(`${code}`)) ||
	(status === 403 && !!error?.metadata?.reasons);

const isBadKey = ({ status, message }: Failure): boolean =>
	status === 401 || (status === 400 && /API key (not valid|expired)|valid API key/i.test(message));

export function isPassing(failure: Failure): boolean {
	const { status, headers } = failure;
	if (isQuota(failure) || isTooLarge(failure)) return false;
	if (headers?.get('x-should-retry') === 'false') return false;
	return !status || status >= 500 || [408, 409, 429].includes(status);
}

/** The wait that the server asks for, in milliseconds. */
export function retryAfter({ headers, error }: Failure): number | undefined {
	const details = Array.isArray(error?.details) ? error.details : [];
	const header = headers?.get('retry-after') ?? '';
	return [
		parseFloat(headers?.get('retry-after-ms') ?? ''),
		parseFloat(header) * 1000,
		Date.parse(header) - Date.now(),
		...details.map((detail) => parseFloat(detail?.retryDelay) * 1000)
	].find(Number.isFinite);
}

export function rejectsFormat(error: unknown): boolean {
	const { status, param } = error as Failure;
	return (
		(status === 400 || status === 422) &&
		!isBadReply(error as Failure) &&
		/response[_ ]format|json[_ ](schema|object|mode)/i.test(`${param} ${wordsOf(error as Failure)}`)
	);
}

/** An error for the user. It has no `cause`, since the client's errors may hold the key. */
export function explain(error: unknown, { host, model, key }: Endpoint): Error {
	const failure = error as Failure;
	const { status } = failure;
	const said = key.quote(wordsOf(failure));
	const stop = (message: string): Error => new ProjectError('service', `${host} ${message}`);

	if (isTooLarge(failure)) {
		return new BatchError('too-large', `the message is too long for ${model} (${said}).`);
	}
	if (isBadReply(failure)) {
		return new BatchError('refused', `${model} wrote no valid JSON (${said}).`);
	}
	if (isRefusal(failure)) {
		return new BatchError('refused', `the service refused the message (${said}).`);
	}
	if (isQuota(failure)) {
		return stop(`says that the quota is spent (${said}). Add credit or raise the spending limit.`);
	}
	// The server's words are left out, since they quote a part of the key.
	if (isBadKey(failure))
		return stop(`did not accept the key in ${key.variable}. Check or renew it.`);
	if (status === 403) return stop(`denied access (${said}). Check that the key may use ${model}.`);
	if (status === 404) {
		return stop(
			`has no model ${model} at that URL (${said}). Check OPENAI_MODEL, and OPENAI_BASE_URL, which usually ends in /v1.`
		);
	}
	if (status === 429) {
		const wait = retryAfter(failure);
		const when = wait && wait > 1000 ? `in ${Math.ceil(wait / 1000)} s` : 'later';
		return stop(
			`is limiting the rate (${said}). Try again ${when}, or lower \`translate.concurrency\`.`
		);
	}
	if (!status) return stop(`gave no answer (${said}). Check the network and the base URL.`);
	return isPassing(failure)
		? stop(`is failing (${said}). Try again later.`)
		: stop(`turned the request down (${said}). Check the model and its parameters.`);
}

function wordsOf(failure: Failure): string {
	if (!failure.status) return rootOf(failure).message || failure.message;
	// OpenRouter says only "Provider returned error", and hands the provider's words on.
	const raw = failure.error?.metadata?.raw;
	return typeof raw === 'string' ? `${failure.message}: ${raw}` : failure.message;
}

const rootOf = (error: Error): Error =>
	error.cause instanceof Error ? rootOf(error.cause) : error;
