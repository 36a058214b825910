// Package mend puts back, in place, what a provider can no longer prove. The owner's repair and the auditor's both run on it.
//
// It holds no key and sends only bytes and tags that were anchored, so it issues no tag id and needs no update.
package mend
