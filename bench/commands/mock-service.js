// A chat completions service on loopback that answers at once, with each text as it came. It runs
// in a thread of its own, since the commands that are measured block the main one.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

/**
 * @param {number} [stallAfter] How many requests it answers before it leaves the rest waiting.
 * @returns The worker posts `{ keys, isAnswered }` for each request.
 */
export async function startService(stallAfter = Infinity) {
	const worker = new Worker(new URL(import.meta.url), { workerData: { stallAfter } });
	const [port] = await once(worker, 'message');
	return { url: `http://127.0.0.1:${port}/v1`, worker };
}

function serve({ stallAfter }) {
	let requests = 0;
	const server = createServer(async (request, response) => {
		const { messages } = JSON.parse((await json(request)).messages.at(-1).content);
		const isAnswered = ++requests <= stallAfter;
		parentPort.postMessage({ keys: messages.map(({ key }) => key), isAnswered });
		if (!isAnswered) return;
		const content = JSON.stringify({
			translations: messages.map(({ id, text }) => ({ id, text }))
		});
		response.setHeader('content-type', 'application/json');
		response.end(JSON.stringify({ choices: [{ message: { content }, finish_reason: 'stop' }] }));
	});
	server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));
}

if (!isMainThread) serve(workerData);
