import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const KEY = 'sk-test-4f9a1c77e2b0d3';

/** A response as it goes over the wire. A function may stall, or break the connection. */
export type Raw =
	| { status: number; body?: unknown; headers?: Record<string, string> }
	| ((response: ServerResponse) => void);

/** Never answers. */
export const stall: Raw = () => {};
export const hangUp: Raw = (response) => response.destroy();

/** A server on a free loopback port, which closes after the test. */
export async function loopback(handle: (request: IncomingMessage, body: string) => Promise<Raw>) {
	const server = createServer(async (request, response) => {
		const answer = await handle(request, await text(request).catch(() => ''));
		if (typeof answer === 'function') return answer(response);
		const { status, body = '', headers } = answer;
		const isText = typeof body === 'string';
		response.writeHead(status, {
			'content-type': isText ? 'text/html' : 'application/json',
			...headers
		});
		response.end(isText ? body : JSON.stringify(body));
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	onTestFinished(() => {
		server.closeAllConnections();
		server.close();
	});
	return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
