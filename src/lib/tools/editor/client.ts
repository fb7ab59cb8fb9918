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
			// With an app's `no-referrer`, a browser may withhold the origin too.
			referrerPolicy: 'same-origin',
			signal
		});
	} catch (cause) {
		throw new Error('The server does not answer. Start it again: what you typed is kept.', {
			cause
		});
	}
}

async function read<Reply>(response: Response): Promise<Reply> {
	const type = response.headers.get('content-type') ?? '';
	if (response.ok && type.startsWith('application/json')) return response.json();
	if (type.startsWith('text/plain')) throw new Error(await response.text());
	throw new Error(
		`Another server answers at ${location.origin}${EDITOR_PATH}. Open the page at Vite's own address, or run \`runeglot edit\`.`
	);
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
