import { createServer, request as forward, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as after } from 'node:timers/promises';

export type Fault = 'status' | 'reset';

export const isForMessages = (url = '') => /\/runeglot(-index)?\/.*\.json/.test(url);

/** One address in front of an app's releases, with a network that a test can spoil. */
export async function startHost(release: string) {
	const host = {
		url: '',
		/** The origin of the release that is deployed. */
		release,
		/** In milliseconds. */
		latency: (() => 0) as (request: IncomingMessage) => number,
		fault: (() => undefined) as (request: IncomingMessage) => Fault | undefined,
		/** The paths of the requests that were made to fail. */
		failed: [] as string[],
		calm() {
			host.latency = () => 0;
			host.fault = () => undefined;
		},
		stop() {
			server.closeAllConnections();
			server.close();
		}
	};

	const server = createServer(async (request, response) => {
		const latency = host.latency(request);
		if (latency > 0) await after(latency);
		const fault = host.fault(request);
		if (fault) host.failed.push(request.url!);
		if (fault === 'reset') return void request.socket.destroy();
		if (fault === 'status') return void response.writeHead(503).end();

		const { method, headers } = request;
		const onward = forward(host.release + request.url, { method, headers }, (answer) => {
			answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
		});
		request.pipe(onward.on('error', () => request.socket.destroy()));
	});
	await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
	host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
	return host;
}

export type Host = Awaited<ReturnType<typeof startHost>>;
