// Package vault is the owner's side of Holdfast. It stores files at one or more providers,
// anchors each version on chain, reads them back verified, and audits and mends the copies.
//
// Its own work is the catalog: which files a version has, and which chunks they are made of. It leaves
// the packs that hold the chunks to internal/packstore, and the chain's state to internal/replica.
package vault
