//go:build tiny

package vault

// These take the small vaults of tests through every spill, flush and merge.
var defaultLimits = limits{logged: 4, inMemory: 5, moved: 3}
