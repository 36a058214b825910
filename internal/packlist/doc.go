// Package packlist holds the packs of one state of a vault, so that looking one up or changing a few costs
// little however many there are.
//
// A small list is flat: one manifest, as the first release wrote it. A large one is paged. Its leaves then
// stand in three trees of immutable pages, ordered by tag id, by pack id and by root, under a top that the pack
// root commits to. Where a page ends depends on the leaves alone, so whoever has those can make the same
// pages again, and two states share all pages but those near a change.
//
// The package does no I/O of its own, and verifies every page that it is given.
package packlist
