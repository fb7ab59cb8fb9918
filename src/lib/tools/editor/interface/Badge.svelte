<!-- @component A state in a word. -->
<script lang="ts" module>
	import type { State } from '../protocol.js';

	export type Mark = State | 'machine' | 'error' | 'warning' | 'unsaved';

	const WORDS: Record<Mark, string> = {
		done: 'Done',
		review: 'Unreviewed',
		stale: 'Stale',
		missing: 'Missing',
		inherited: 'Inherited',
		machine: 'Machine',
		error: 'Error',
		warning: 'Warning',
		unsaved: 'Unsaved'
	};
</script>

<script lang="ts">
	const { mark }: { mark: Mark } = $props();
</script>

<span data-mark={mark}>{WORDS[mark]}</span>

<style>
	span {
		padding: 0 7px;
		border: 1px solid transparent;
		border-radius: 10px;
		background: var(--sunken);
		color: var(--muted);
		font-size: 12px;
		font-weight: 650;
		line-height: 18px;
		white-space: nowrap;
	}

	[data-mark='done'] {
		background: var(--good-wash);
		color: var(--good);
	}

	[data-mark='review'],
	[data-mark='stale'],
	[data-mark='warning'] {
		background: var(--warn-wash);
		color: var(--warn);
	}

	[data-mark='missing'] {
		background: var(--accent-wash);
		color: var(--accent);
	}

	[data-mark='error'] {
		background: var(--accent);
		color: var(--on-accent);
	}

	[data-mark='unsaved'] {
		background: var(--ink);
		color: var(--page);
	}
</style>
