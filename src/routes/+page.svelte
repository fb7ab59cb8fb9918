<h1>runeglot</h1>
