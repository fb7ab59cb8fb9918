import { spawnSync } from 'node:child_process';

const REPORT_USAGE = `process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

/** Runs Node in a folder, and gives what the whole process took and printed. Throws if it fails. */
export function measureNode(folder, args) {
	const started = performance.now();
	const preload = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
	const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', preload, ...args], {
		cwd: folder,
		encoding: 'utf8',
		maxBuffer: 1 << 28
	});
	const seconds = (performance.now() - started) / 1000;
	if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
	const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1));
	return {
		seconds,
		cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
		megabytes: maxRSS / 1024,
		stdout
	};
}
