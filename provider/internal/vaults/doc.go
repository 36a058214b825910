// Package vaults knows which vaults the provider has, each with its identity and its params, and what the chain says
// of them. It tells a node that fails from a vault that is not there, never lets a vault id change its key, and
// knows nothing of packs.
package vaults
