// Package tenant decides which owners may store data, and holds each to its quota and to its part of
// the memory and the cores. It counts a vault's objects without knowing what they mean.
package tenant
