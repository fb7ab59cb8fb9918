import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startService } from '../commands/mock-service.js';
import { serviceConfig, untranslatedCatalogs } from '../commands/projects.js';
import { timesOf } from '../commands/times.js';
import { measureNode } from '../harness/command.js';
import { writeFiles } from '../harness/project.js';
import { interleave } from '../harness/rounds.js';
import { binOf } from '../harness/runeglot.js';

const ROUNDS = 3;
const SIZES = [3000, 30_000];
const ANSWERED_BATCHES = 50;
/** The command's default. Once as many requests are waiting, it has dealt with every answer. */
const CONCURRENCY = 4;

export default async ({ install }) => {
	const root = await install('translate');
	const bin = binOf(root);
	const folder = join(root, 'project');
	const start = (size, url) => {
		rmSync(folder, { recursive: true, force: true });
		writeFiles(folder, { ...untranslatedCatalogs(size), ...serviceConfig(url) });
	};
	const finish = (size) => {
		const result = measureNode(folder, [bin, 'translate', '--json']);
		const [{ review }] = JSON.parse(
			measureNode(folder, [bin, 'stats', 'de', '--json']).stdout
		).locales;
		if (review !== size) throw new Error(`translate saved ${review} of ${size} messages.`);
		return { ...result, sent: JSON.parse(result.stdout).planned[0].messages };
	};

	const [quick, stalling] = await Promise.all([startService(), startService(ANSWERED_BATCHES)]);
	let samples, sentTwice;
	try {
		samples = await interleave(SIZES, ROUNDS, (size) => {
			start(size, quick.url);
			return finish(size);
		});

		start(SIZES[0], stalling.url);
		const answered = await runUntilStalled(folder, bin, stalling.worker);
		writeFiles(folder, serviceConfig(quick.url));
		sentTwice = finish(SIZES[0]).sent - (SIZES[0] - answered);
	} finally {
		await Promise.all([quick, stalling].map(({ worker }) => worker.terminate()));
	}

	const { cpu, table } = timesOf('translate', samples, SIZES, 'messages');
	return {
		title: 'Machine translation',
		method: `Each figure is a whole \`runeglot translate\` process, the median of ${ROUNDS} runs. It fills one PO catalog in batches of 25, from a mock of OpenAI on loopback that answers at once. One more run is killed after ${ANSWERED_BATCHES} batches and started again.`,
		tables: [table],
		targets: [
			{
				name: 'processor time of translate with ten times the messages',
				measured: cpu[1] / cpu[0],
				atMost: 10,
				unit: '×'
			},
			{
				name: 'answered messages that are sent again after a kill',
				measured: sentTwice,
				atMost: 0,
				unit: ''
			}
		]
	};
};

/** Kills the command once the service has stopped answering. Gives how many messages were answered. */
async function runUntilStalled(folder, bin, worker) {
	const child = spawn(process.execPath, [bin, 'translate'], { cwd: folder, stdio: 'ignore' });
	const ended = new AbortController();
	const exit = once(child, 'exit').then(() => ended.abort('translate ended before it was killed.'));
	let [answered, waiting] = [0, 0];
	for await (const [{ keys, isAnswered }] of on(worker, 'message', { signal: ended.signal })) {
		if (isAnswered) answered += keys.length;
		else if (++waiting === CONCURRENCY) break;
	}
	child.kill('SIGKILL');
	await exit;
	return answered;
}
