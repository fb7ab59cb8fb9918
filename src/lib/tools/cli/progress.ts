const WIDTH = 24;
const QUIET_MS = 1000;
const REDRAW_MS = 80;
const LOG_INTERVAL_MS = 10_000;

let drawnAt: number | undefined;

/** Draws a bar on a terminal, and takes it away at the end. Standard output stays free for reports. */
function drawProgress(label: string, done: number, total: number): void {
	const { stderr } = process;
	if (!stderr.isTTY || process.env.TERM === 'dumb') return;
	if (done >= total) return clearProgress();
	const now = performance.now();
	if (drawnAt !== undefined && now - drawnAt < REDRAW_MS) return;
	drawnAt = now;
	const bar = '█'.repeat(Math.floor((done / total) * WIDTH)).padEnd(WIDTH, '░');
	// A line that wraps could not be drawn over.
	const line = `${label} ${bar} ${numbersOf(done, total)}`.slice(0, (stderr.columns || 80) - 1);
	stderr.write(`\r${line}\u001B[K`);
}

export function clearProgress(): void {
	if (drawnAt !== undefined) process.stderr.write('\r\u001B[K');
	drawnAt = undefined;
}

/** As `drawProgress`, once the command has run for a second. */
export function drawSlowProgress(label: string, done: number, total: number): void {
	if (performance.now() >= QUIET_MS) drawProgress(label, done, total);
}

/** For work that may take minutes: a bar on a terminal, and an occasional line in a log. */
export function loggedProgress(label: string): (done: number, total: number) => void {
	let loggedAt = Date.now();
	return (done, total) => {
		if (process.stderr.isTTY) return drawProgress(label, done, total);
		if (Date.now() - loggedAt < LOG_INTERVAL_MS) return;
		loggedAt = Date.now();
		console.error(`${label} ${numbersOf(done, total)}`);
	};
}

const numbersOf = (done: number, total: number): string =>
	`${done.toLocaleString('en')}/${total.toLocaleString('en')}`;
