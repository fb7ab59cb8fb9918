import {
	EDITOR_PATH,
	TOKEN_HEADER,
	type Operations,
	type ReplyOf,
	type RequestOf
} from './protocol.js';

const UNAUTHORIZED = 401;

let token: string | undefined;

async function post(name: string, body: object, signal?: AbortSignal): Promise<Response> {
	try {
		return await fetch(new URL(`${EDITOR_PATH}api/${name}`, location.origin), {
			method: 'POST',
			headers: { 'content-type': 'application/json', [TOKEN_HEADER]: token ?? '' },
			body: JSON.stringify(body),
			signal
		});
	} catch (cause) {
		throw new Error('The server does not answer. Start it again: what you typed is kept.', {
			cause
		});
	}
}

async function read<Reply>(response: Response): Promise<Reply> {
	if (response.ok) return response.json();
	throw new Error(await response.text());
}

async function renewToken(): Promise<void> {
	({ token } = await read<{ token: string }>(await post('token', {})));
}

/** Asks the editor's server. An error's message is fit to show. */
export async function ask<Name extends keyof Operations>(
	name: Name,
	request: RequestOf<Name>,
	signal?: AbortSignal
): Promise<ReplyOf<Name>> {
	if (!token) await renewToken();
	const response = await post(name, request, signal);
	if (response.status !== UNAUTHORIZED) return read(response);
	// A server that was restarted has a new token.
	await renewToken();
	return read(await post(name, request, signal));
}
