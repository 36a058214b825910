// Package inplace is the owner's side of a vault that audits objects which another tool keeps: a restic or borg
// repository, an archive, a bucket. They stay where they are, and only a repair that is told to writes to them.
//
// A scan anchors what is new, and never takes a loss or a change for granted. Results have the types of package
// vault, whose Vault also names such a vault's auditors, ends it, and anchors it again after a rollback.
package inplace
