// Package ingest takes in packs, tags and repairs. It stores no bytes that do not match their root, and counts no
// tags as checked that it has not checked, so an owner can't make the provider fail a round. It signs nothing.
package ingest
