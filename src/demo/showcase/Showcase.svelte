<!-- @component Code and its messages, beside what they render. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { locale, t } from '../i18n.js';
	import Code from './Code.svelte';

	interface Props {
		id: string;
		title: string;
		level?: 2 | 3;
		/** Each file's text, by its name. */
		files: Record<string, string>;
		/** An excerpt of the current locale's catalog. */
		messages?: string;
		about: Snippet;
		children: Snippet;
	}

	const { id, title, level = 2, files, messages, about, children }: Props = $props();
</script>

<section {id} class="stack">
	<div class="stack heading">
		<svelte:element this={`h${level}`} class="title">{title}</svelte:element>
		<p>{@render about()}</p>
	</div>
	<div class="pair">
		<div class="stack live">
			<span class="badge">{t('site.live')}</span>
			{@render children()}
		</div>
		<div class="files">
			{#each Object.entries(files) as [file, code] (file)}
				<Code {file} {code} syntax="svelte" />
			{/each}
		</div>
		{#if messages}
			<Code file="locales/{locale.current}.json" code={messages} syntax="catalog" />
		{/if}
	</div>
</section>

<style>
	.heading {
		--gap: 0.4rem;
		max-inline-size: 46rem;
	}

	.title {
		font-size: 1.35rem;
	}

	.heading p {
		color: var(--muted);
	}

	.pair {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		overflow: clip;
		border: 1px solid var(--line);
		border-radius: var(--radius);
	}

	.files {
		background: var(--slate);
	}

	@media (width >= 56rem) {
		.pair {
			grid-template: 1fr auto / minmax(0, 5fr) minmax(0, 7fr);
		}

		.files {
			grid-area: 1 / 2 / 3;
			border-inline-start: 1px solid var(--slate-line);
		}
	}

	.live {
		padding: 0.85rem clamp(0.85rem, 3vw, 1.25rem) 1.75rem;
		background: var(--surface);
	}

	.badge {
		display: flex;
		align-items: center;
		gap: 0.5rem;
		color: var(--muted);
		font-size: 0.8125rem;
	}

	.badge::before {
		content: '';
		inline-size: 0.45rem;
		block-size: 0.45rem;
		background: var(--accent);
		rotate: 45deg;
	}

	/* The samples carry no classes, so that what is shown of them is all there is. */
	.live :global {
		> p {
			font-size: clamp(1.2rem, 3vw, 1.45rem);
			font-weight: 500;
			line-height: 1.55;
			overflow-wrap: anywhere;
		}

		p input {
			inline-size: 4.25rem;
			padding: 0 0.4rem;
		}

		p button {
			padding: 0 0.6rem;
		}

		form,
		label {
			display: grid;
			grid-template-columns: minmax(0, 1fr);
			gap: 0.3rem;
		}

		form {
			gap: 0.75rem;
		}

		label {
			color: var(--muted);
			font-size: 0.9375rem;
		}

		label :is(input, select) {
			font-size: 1rem;
		}

		button {
			justify-self: start;
		}

		[role='switch'] {
			display: flex;
			align-items: center;
			gap: 0.75rem;
			padding: 0.25rem 0;
			border: 0;
			text-align: start;
		}

		[role='switch']::before {
			content: '';
			flex: none;
			inline-size: 3rem;
			block-size: 1.75rem;
			border-radius: 1rem;
			background: radial-gradient(circle, var(--surface) 0.6rem, transparent 0.65rem) no-repeat
				var(--edge);
			background-size: 1.75rem;
			forced-color-adjust: none;
		}

		/* The knob stays on the left: that is the inline end once the page is mirrored. */
		[role='switch'][aria-checked='true']::before {
			background-color: var(--accent);
		}

		> ul > li {
			padding-block: 0.5rem;
			border-block-start: 1px solid var(--line);
		}
	}
</style>
