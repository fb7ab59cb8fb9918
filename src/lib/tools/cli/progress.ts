const WIDTH = 24;
const LOG_INTERVAL_MS = 10_000;

/** A bar on a terminal, and an occasional line in a log. Standard output stays free for reports. */
export class Progress {
	readonly #label: string;
	#loggedAt = Date.now();

	constructor(label: string) {
		this.#label = label;
	}

	show(done: number, total: number): void {
		const numbers = `${done.toLocaleString('en')}/${total.toLocaleString('en')}`;
		if (process.stderr.isTTY) {
			const bar = '█'.repeat(Math.floor((done / total) * WIDTH)).padEnd(WIDTH, '░');
			process.stderr.write(`\r${this.#label} ${bar} ${numbers}`);
		} else if (Date.now() - this.#loggedAt >= LOG_INTERVAL_MS) {
			this.#loggedAt = Date.now();
			console.error(`${this.#label} ${numbers}`);
		}
	}

	clear(): void {
		if (process.stderr.isTTY) process.stderr.write('\r\u001B[K');
	}
}
