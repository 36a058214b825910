// Package objects shows the objects of a source as the packs of an in-place vault, and keeps their maps and parity.
//
// It hands out blocks only in their masked form, and to a client only those that match their anchored hash: two
// contents under one keystream would give their difference away. It writes into a source only what the anchored
// hashes stand for, and only where the operator allows it. It knows no tool's layout, and signs nothing.
package objects
