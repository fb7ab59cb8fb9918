import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { installChromium, launchChromium } from '../../scripts/chromium.js';

/** What a reader needs to weigh the figures, and nothing that identifies the machine. */
export async function describeEnvironment() {
	installChromium();
	const browser = await launchChromium();
	const chromium = browser.version();
	await browser.close();
	return {
		date: new Date().toISOString().slice(0, 10),
		node: process.versions.node,
		chromium,
		os: `${type()} ${arch()}`,
		cpu: cpus()[0]?.model.trim() ?? 'unknown',
		cores: availableParallelism(),
		memoryGiB: Math.round(totalmem() / 2 ** 30)
	};
}

/** Whether more was waiting to run in the last minute than a suite alone would explain. */
export const isBusy = () => loadavg()[0] > 2 * availableParallelism();
