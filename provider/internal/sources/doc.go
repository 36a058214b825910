// Package sources knows which sources the provider offers, and to whom, and lets their owners list and read them.
// An owner names a source and never a path, and learns nothing of another's. It knows nothing of packs.
package sources
