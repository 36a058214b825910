// Package bindings is the Holdfast contract's ABI and bytecode, as abigen generates them.
// Regenerate it with `go run ./scripts/bindings`. Programs should use package anchor.
package bindings
