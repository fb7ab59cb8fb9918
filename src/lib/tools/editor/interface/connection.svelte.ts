import { ask } from '../client.js';
import type { Overview } from '../protocol.js';

const POLL_MS = 1000;

/** What is known of the project, kept current for as long as someone follows it. */
class Connection {
	overview: Overview | undefined = $state.raw();
	/** Why the last request failed. */
	failure: string | undefined = $state();

	async refresh(): Promise<void> {
		try {
			const overview = await ask('overview', {});
			if (overview.version !== this.overview?.version) this.overview = overview;
			this.failure = undefined;
		} catch (error) {
			this.failure = (error as Error).message;
		}
	}

	/** Asks for changes until the function that it returns is called. */
	follow(): () => void {
		let isFollowing = true;
		const poll = async (): Promise<void> => {
			if (!isFollowing) return;
			if (!document.hidden) await this.refresh();
			setTimeout(poll, POLL_MS);
		};
		poll();
		return () => {
			isFollowing = false;
		};
	}
}

export const connection = new Connection();
