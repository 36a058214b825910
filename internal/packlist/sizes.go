//go:build !tiny

package packlist

const (
	// FewPacks is the most that a list is best kept flat for. Readers take either form at any size.
	FewPacks = 1024

	// A page ends after one entry in pageOdds, but has from leastEntries to mostEntries unless it is its level's last.
	// The bounds keep an owner who grinds ids from making a tree deep, or a page huge. These three are part of the format.
	pageOdds     = 128
	leastEntries = 16
	mostEntries  = 512
)
