<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { connection } from '../connection.svelte.js';
	import { drafts } from '../drafts.js';
	import Hints from '../Hints.svelte';
	import { COMMAND } from '../keys.js';
	import Panel from '../message/Panel.svelte';
	import Problems from '../Problems.svelte';
	import { addressOf, viewAt } from './address.js';
	import Grid from './Grid.svelte';
	import Languages from './Languages.svelte';
	import { Table } from './table.svelte.js';
	import Toolbar from './Toolbar.svelte';

	/** Browsers ignore a page that changes its address too often, as a held arrow key would. */
	const ADDRESS_DELAY_MS = 200;

	const table = new Table(viewAt(new URL(location.href)));
	const { view } = table;
	const { overview } = $derived(connection);
	const chosen = $derived(view.locales ?? overview?.locales.slice(1, 2) ?? []);
	const isLoaded = $derived(table.columns.length > 0);
	const count = $derived(table.rows.keys.length);
	const total = $derived(`${count.toLocaleString('en')} ${count === 1 ? 'message' : 'messages'}`);
	let toolbar: Toolbar;
	let grid: Grid;
	let panel: Panel | undefined = $state();
	let status = $state('');

	$effect(() => connection.follow());

	$effect(() => {
		if (overview) table.load([overview.locales[0], ...chosen]);
	});

	$effect(() => {
		if (isLoaded) untrack(browse);
	});

	$effect(() => {
		const address = addressOf(view);
		const timer = setTimeout(() => history.replaceState(null, '', address), ADDRESS_DELAY_MS);
		return () => clearTimeout(timer);
	});

	function browse(): void {
		table.chooseFirst();
		grid.focus();
	}

	async function edit(): Promise<void> {
		table.chooseFirst();
		status = '';
		await tick();
		panel?.focus();
	}

	function step(direction: 1 | -1): void {
		status = table.step(direction) ? '' : 'There are no more messages this way.';
		panel?.focus();
	}

	function showLocale(locale: string): void {
		view.cell = { key: view.cell!.key, locale };
		if (locale !== overview!.locales[0] && !chosen.includes(locale)) {
			view.locales = [...chosen, locale];
		}
	}

	function onkeydown(event: KeyboardEvent): void {
		const { key, altKey, ctrlKey, metaKey, isComposing } = event;
		const isTyping = (event.target as Element).matches('textarea, [type="search"]');
		if (isComposing || ctrlKey || metaKey) return;
		if (altKey && key === 'ArrowDown') step(1);
		else if (altKey && key === 'ArrowUp') step(-1);
		else if (key === 'Escape') grid.focus();
		else if (key === '/' && !isTyping) toolbar.focus();
		else return;
		event.preventDefault();
	}

	function onbeforeunload(event: BeforeUnloadEvent): void {
		if (drafts.all.length) event.preventDefault();
	}
</script>

<svelte:head>
	<title>{overview ? `${overview.name}: translations` : 'Translations'}</title>
</svelte:head>
<svelte:window {onkeydown} {onbeforeunload} />

<div class="app">
	<header>
		<div class="brand">
			<img src="icon.svg" alt="runeglot" width="32" height="32" />
			<h1>{overview?.name ?? 'Translations'}</h1>
			<p>{isLoaded ? total : 'Loading…'}</p>
		</div>
		{#if isLoaded}
			<Languages
				coverage={table.coverage.slice(1)}
				total={table.rows.keys.length}
				{chosen}
				onchange={(locales) => (view.locales = locales)}
			/>
		{/if}
	</header>

	<main>
		<div class="messages">
			<div>
				<Problems failure={table.failure} />
				<Toolbar bind:this={toolbar} {table} onleave={browse} />
			</div>
			<Grid bind:this={grid} {table} onedit={edit} />
			{#if isLoaded && !table.shown.length}<p class="nothing" role="status">
					No message matches.
				</p>{/if}
		</div>

		<section class="panel" aria-label="Message">
			<div class="scroller">
				{#if overview && view.cell && (table.position || drafts.get(view.cell))}
					<Panel
						bind:this={panel}
						cell={view.cell}
						{overview}
						onlocale={showLocale}
						ondone={() => step(1)}
					/>
				{/if}
			</div>
			<footer>
				<p class="caption" role="status">{status}</p>
				<Hints
					hints={{
						[`${COMMAND}+Enter`]: 'save or approve, then next',
						'Alt+↓': 'skip',
						'Ctrl+M': 'suggest',
						Esc: 'table',
						'/': 'search'
					}}
				/>
			</footer>
		</section>
	</main>
</div>

<style>
	.app {
		display: grid;
		grid-template: minmax(0, 1fr) / 224px minmax(0, 1fr);
		block-size: 100dvh;
	}

	header,
	.messages,
	.panel {
		display: grid;
		grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
	}

	header {
		background: var(--slate);
		color: var(--slate-ink);
	}

	.brand {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		gap: 0 10px;
		align-items: center;
		padding: 12px 16px;
		line-height: 1.2;
	}

	.brand img {
		grid-row: span 2;
	}

	h1 {
		font-size: 17px;
		letter-spacing: -0.02em;
	}

	.brand p {
		color: var(--slate-muted);
		font-size: 13px;
	}

	main {
		display: grid;
		grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(340px, 30vw, 520px);
	}

	.messages {
		position: relative;
	}

	.nothing {
		position: absolute;
		inset: 50% 0 auto;
		color: var(--muted);
		text-align: center;
	}

	.panel {
		grid-template-rows: minmax(0, 1fr) auto;
		border-inline-start: 1px solid var(--line);
	}

	.scroller {
		overflow-y: auto;
		padding: 16px;
	}

	footer {
		padding: 8px 16px;
		border-block-start: 1px solid var(--line);
	}

	@media (width < 860px) {
		.app {
			grid-template: auto auto / minmax(0, 1fr);
			block-size: auto;
		}

		header {
			max-block-size: 190px;
		}

		main {
			grid-template: 65dvh auto / minmax(0, 1fr);
		}
	}
</style>
