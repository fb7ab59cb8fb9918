<!-- @component One call in every language, with the plural form that each picks. -->
<script lang="ts">
	import { t } from '../i18n.js';
	import type { Grammar } from './grammars.server.js';

	const { grammars }: { grammars: Grammar[] } = $props();
	let n = $state(2);
</script>

<figure>
	<figcaption>
		<code translate="no"><b>t</b>(<span>'home.sample'</span>, &lbrace; n: {n} &rbrace;)</code>
	</figcaption>
	<ul translate="no">
		{#each grammars as { code, dir, lines } (code)}
			<li>
				<small>{code}</small>
				<span lang={code} {dir}>{lines[n].text}</span>
				<small>{lines[n].form}</small>
			</li>
		{/each}
	</ul>
	<label>
		{t('home.drag')}
		<input type="range" max={grammars[0].lines.length - 1} bind:value={n} />
	</label>
</figure>

<style>
	figure {
		--cut: clamp(1.25rem, 4vw, 2.25rem);
		--accent: var(--slate-accent);
		display: grid;
		gap: 1rem;
		padding: clamp(1.25rem, 4vw, 2.25rem);
		background: var(--stone);
		color: var(--slate-ink);
		clip-path: polygon(
			0 0,
			calc(100% - var(--cut)) 0,
			100% var(--cut),
			100% 100%,
			var(--cut) 100%,
			0 calc(100% - var(--cut))
		);
	}

	b {
		color: var(--slate-accent);
	}

	code span {
		color: #a9dfb8;
	}

	li {
		display: grid;
		grid-template-columns: auto auto 1fr;
		align-items: center;
		gap: 1rem;
		min-block-size: 3rem;
		border-block-start: 1px solid #ffffff1f;
	}

	li span {
		font-size: clamp(1.05rem, 3vw, 1.35rem);
		font-weight: 600;
		line-height: 1.3;
	}

	small {
		color: var(--slate-muted);
		font: 0.8125rem var(--mono);
	}

	small:last-child {
		color: #e8c988;
		text-align: end;
	}

	label {
		display: grid;
		gap: 0.4rem;
		color: var(--slate-muted);
		font-size: 0.875rem;
	}
</style>
