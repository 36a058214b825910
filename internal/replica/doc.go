// Package replica is an owner's side of the audited copies of a vault: it creates them, has their updates
// countersigned and anchored, keeps them in step, notices a chain that rolled back, and runs their rounds.
//
// It knows the list of a replica's packs, but not what is in them. What a vault keeps in its terms' note
// and in its commands' head is opaque here, and is read through a Format.
package replica
