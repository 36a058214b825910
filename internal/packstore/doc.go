// Package packstore writes, fetches, surveys and mends the packs of a vault's replicas.
//
// A read goes from copy to copy and then to parity, and hands over only bytes that its caller has verified.
// A write uses each tag id once. What the blobs in a pack mean is the caller's business: this package knows no catalog.
package packstore
