import type { IncomingMessage, ServerResponse } from 'node:http';
import { ProjectError } from '../../catalog/project-error.js';
import { EDITOR_PATH } from '../protocol.js';
import { readAsset } from './assets.js';
import { readBody } from './body.js';
import { requireOrigin, requireThisMachine, Token } from './guard.js';
import { createOperations, type EditorOptions } from './operations.js';
import { Refusal } from './refusal.js';

const API = 'api/';

const HEADERS = {
	'cache-control': 'no-store',
	'content-security-policy': "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
	'cross-origin-resource-policy': 'same-origin',
	'x-content-type-options': 'nosniff'
};

interface Reply {
	status?: number;
	type: string;
	body: string | Buffer;
}

const json = (value: unknown): Reply => ({ type: 'application/json', body: JSON.stringify(value) });

function statusOf(error: unknown): number {
	if (error instanceof Refusal) return error.status;
	if (error instanceof ProjectError) return error.code === 'conflict' ? 409 : 422;
	return 500;
}

/** Answers a request whose path starts with the editor's. It never rejects. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** The editor's server, for Vite's or for one of its own. */
export function createHandler(options: EditorOptions): Handler {
	const token = new Token();
	const operations = createOperations(options);

	async function answer(request: IncomingMessage, signal: AbortSignal): Promise<Reply> {
		const origin = requireThisMachine(request);
		const name = request.url!.split('?')[0].slice(EDITOR_PATH.length);
		if (!name.startsWith(API)) return readAsset(name || 'index.html');

		// Even a read is a POST, since only then does a browser always say where it comes from.
		if (request.method !== 'POST') throw new Refusal(405, 'The editor takes only POST here.');
		requireOrigin(request, origin);
		if (name === `${API}token`) return json({ token: token.value });
		token.require(request);
		return json(await operations(name.slice(API.length), await readBody(request), signal));
	}

	function explain(error: unknown): Reply {
		const status = statusOf(error);
		if (error instanceof Refusal || error instanceof ProjectError) {
			return { status, type: 'text/plain', body: error.message };
		}
		options.log((error as Error).stack ?? String(error));
		return { status, type: 'text/plain', body: 'The editor failed. The terminal has the cause.' };
	}

	return async (request, response) => {
		const abandonment = new AbortController();
		response.once('close', () => abandonment.abort());
		const { signal } = abandonment;
		const reply = await answer(request, signal).catch((error) =>
			signal.aborted ? undefined : explain(error)
		);
		if (!reply) return;
		// What is left of a refused body is dropped, so that its sender gets to read the reply.
		request.resume();
		// Vite lets every site on localhost read its responses.
		response.removeHeader('access-control-allow-origin');
		response.writeHead(reply.status ?? 200, {
			...HEADERS,
			'content-type': `${reply.type}; charset=utf-8`
		});
		response.end(reply.body);
	};
}
