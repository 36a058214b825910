// Package packs reads the packs, tags, block hashes and manifests of vaults. Whatever it
// checks against a root and finds wrong counts as missing. It does not know which states must be kept.
package packs
