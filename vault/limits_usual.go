//go:build !tiny

package vault

var defaultLimits = limits{logged: 20_000, inMemory: 200_000, moved: 100_000}
