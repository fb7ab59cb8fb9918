import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ProjectError } from '../../catalog/project-error.js';
import { EDITOR_PATH } from '../protocol.js';
import { createHandler } from './handler.js';
import type { EditorOptions } from './operations.js';

const LOOPBACK = '127.0.0.1';

/** Serves the editor without Vite. Port 0 is any that is free. */
export async function listen(
	options: EditorOptions,
	port: number
): Promise<{ server: Server; url: string }> {
	const handle = createHandler(options);
	const server = createServer((request, response) => {
		if (request.url!.startsWith(EDITOR_PATH)) handle(request, response);
		else response.writeHead(302, { location: EDITOR_PATH }).end();
	});
	try {
		await once(server.listen(port, LOOPBACK), 'listening');
	} catch (cause) {
		const { code } = cause as NodeJS.ErrnoException;
		const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
		throw new ProjectError('usage', `Port ${port} ${reason}. Choose another with --port.`, {
			cause
		});
	}
	const address = server.address() as AddressInfo;
	return { server, url: `http://${LOOPBACK}:${address.port}${EDITOR_PATH}` };
}
