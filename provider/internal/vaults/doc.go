// Package vaults knows which vaults the provider has, each with its identity and its params. It never
// lets a vault id change its key, and knows nothing of a vault's packs.
package vaults
