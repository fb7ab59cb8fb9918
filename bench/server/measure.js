import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { ORIGIN } from './apps.js';

export const AT_ONCE = 16;
const HEADERS = { accept: 'text/html', 'accept-language': 'de-DE,de;q=0.9,en;q=0.8' };

/** Starts a built app in a process of its own, on loopback. */
export async function startServer(folder) {
	const child = fork('serve.js', { cwd: folder, env: { ...process.env, ORIGIN } });
	const exited = once(child, 'exit').then(([code]) => {
		throw new Error(`The server in ${folder} exited with ${code}.`);
	});
	const message = async () => (await Promise.race([once(child, 'message'), exited]))[0];
	const port = await message();
	const agent = new Agent({ keepAlive: true });

	const request = () =>
		new Promise((resolve, reject) => {
			get({ host: '127.0.0.1', port, path: '/de', headers: HEADERS, agent }, (response) => {
				if (response.statusCode !== 200) reject(new Error(`HTTP ${response.statusCode}`));
				const chunks = [];
				response.on('data', (chunk) => chunks.push(chunk)).on('end', () => resolve(chunks));
			}).on('error', reject);
		});

	const microseconds = async () => {
		child.send('cpu');
		const { user, system } = await message();
		return user + system;
	};

	return {
		page: async () => Buffer.concat(await request()),
		/** @returns Requests a second, and the server's microseconds of CPU a request. */
		async sample(count) {
			const before = await microseconds();
			const started = performance.now();
			let left = count;
			const work = async () => {
				while (left-- > 0) await request();
			};
			await Promise.all(Array.from({ length: AT_ONCE }, work));
			const rate = (count * 1000) / (performance.now() - started);
			return { rate, cpu: ((await microseconds()) - before) / count };
		},
		stop() {
			agent.destroy();
			child.kill();
		}
	};
}
