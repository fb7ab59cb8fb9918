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
	(status === 400 && /context (length|size|window)/i.test(message));

export function isPassing(failure: Failure): boolean {
	const { status, headers } = failure;
	if (isQuota(failure) || isTooLarge(failure)) return false;
	if (headers?.get('x-should-retry') === 'false') return false;
	return !status || status >= 500 || [408, 409, 429].includes(status);
}

/** The wait that the server asks for, in milliseconds. */
export function retryAfter({ headers }: Failure): number | undefined {
	const header = headers?.get('retry-after') ?? '';
	return [
		parseFloat(headers?.get('retry-after-ms') ?? ''),
		parseFloat(header) * 1000,
		Date.parse(header) - Date.now()
	].find(Number.isFinite);
}

export function rejectsFormat(error: unknown): boolean {
	const { status, param, message } = error as Failure;
	return (
		(status === 400 || status === 422) &&
		/response[_ ]format|json[_ ](schema|object|mode)/i.test(`${param} ${message}`)
	);
}

/** An error for the user. It has no `cause`, since the client's errors may hold the key. */
export function explain(error: unknown, { host, model, key }: Endpoint): Error {
	const failure = error as Failure;
	const { status, code } = failure;
	const said = key.quote(status ? failure.message : rootOf(failure).message || failure.message);
	const stop = (message: string): Error => new ProjectError('service', `${host} ${message}`);

	if (isTooLarge(failure)) {
		return new BatchError('too-large', `the message is too long for ${model} (${said}).`);
	}
	if (
		status === 400 &&
		/^(content_filter|content_policy_violation|invalid_prompt)$/.test(`${code}`)
	) {
		return new BatchError('refused', `the service refused the message (${said}).`);
	}
	if (isQuota(failure)) {
		return stop(`says that the quota is spent (${said}). Add credit or raise the spending limit.`);
	}
	// The server's words are left out, since they quote a part of the key.
	if (status === 401) return stop(`did not accept the key in ${key.variable}. Check or renew it.`);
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

const rootOf = (error: Error): Error =>
	error.cause instanceof Error ? rootOf(error.cause) : error;
