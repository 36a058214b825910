// Package mount shows a vault's kept versions as read-only folders, by FUSE or WebDAV:
//
//	latest/      the newest version
//	versions/N/  each that is kept
//
// Every byte comes from a vault.View, and so is verified. What can't be read is an error: never other bytes,
// a shorter file, a shorter listing or a name that is "not there". The package knows nothing of packs or flags.
package mount
