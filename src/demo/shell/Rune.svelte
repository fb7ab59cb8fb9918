<!-- @component The mark: raido, the rune for R, on a cut stone. -->
<script lang="ts">
	const { size }: { size: number } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 32 32" aria-hidden="true">
	<path d="M0 0h24l8 8v24H8l-8-8z" fill="#c42b1c" />
	<path
		d="M11.5 25V7.5l9 4.75-8 4.75 8.5 8"
		fill="none"
		stroke="#fff"
		stroke-width="2.8"
		stroke-linecap="round"
		stroke-linejoin="round"
	/>
</svg>
