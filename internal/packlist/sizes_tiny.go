//go:build tiny

package packlist

// These give the small vaults of tests deep trees. No other build can work with such a vault.
const (
	FewPacks = 2

	pageOdds     = 2
	leastEntries = 2
	mostEntries  = 6
)
