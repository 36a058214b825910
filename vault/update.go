package vault

import (
	"maps"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
)

// update is one attempt to change the vault. It reads the state that it starts from in base, and writes to blobs.
type update struct {
	*observer
	home  string
	kind  anchor.Kind
	base  *catalogReader
	blobs *blobWriter
	packs *packstore.Writer
	// dryRun has no packs, and must leave the home as it is.
	dryRun      bool
	regroupings regroupings

	// What the log is to say. If there is neither a version nor a rewrite, no transaction is sent.
	newVersion *catalog.Version
	rewrite    *logRewrite
	newNotes   catalog.Notes

	// closers free the temporary files that are needed until the log is written.
	closers []func()
}

// newUpdate starts one that writes to packs. It must be closed.
func (v *Vault) newUpdate(kind anchor.Kind, base *catalogReader, packs *packstore.Writer) (*update, error) {
	blobs, err := newBlobWriter(base, packs)
	return &update{observer: v.observer, home: v.config.Home, kind: kind, base: base, packs: packs, blobs: blobs}, err
}

func (u *update) atEnd(closer func()) { u.closers = append(u.closers, closer) }

func (u *update) close() {
	u.blobs.close()
	for _, closer := range u.closers {
		closer()
	}
}

// nextNumber passes over those that an undo has left behind, so that a number names one version for good.
func (u *update) nextNumber() uint32 {
	return max(u.base.latest().Number, u.base.replicas.Lead.Head.Undone) + 1
}

// setVerdict files it under the number that follows the version before, where a prune looks for it.
func (u *update) setVerdict(verdict catalog.Verdict) {
	u.newNotes.SetVerdict(u.base.latest().Number+1, verdict.Shortened())
}

// startVersion begins the next version as a copy of the latest, with the given entries set.
func (u *update) startVersion(entries ...*catalog.Entry) (*catalog.Editor, error) {
	editor, err := u.blobs.names().Edit(u.base.latest().Names.Hash)
	for i := 0; err == nil && i < len(entries); i++ {
		err = editor.Set(entries[i])
	}
	return editor, err
}

// finishVersion sets newVersion, unless nothing has changed. weights may be nil.
func (u *update) finishVersion(editor *catalog.Editor, weights map[string]uint64) (err error) {
	latest := u.base.latest()
	next := catalog.Version{Number: u.nextNumber(), Kind: uint8(u.kind), Written: time.Now().Unix()}
	if next.Names, err = editor.Finish(); err != nil || next.Names.Hash == latest.Names.Hash && weights == nil {
		return err
	}
	if err := reweigh(u, &next, weights); err != nil {
		return err
	}
	if next.Root() != latest.Root() || next.Weights != latest.Weights {
		u.newVersion = &next
	}
	return nil
}

// setEntries makes a version that differs from the latest in these entries, which ascend.
func (u *update) setEntries(entries ...*catalog.Entry) error {
	editor, err := u.startVersion(entries...)
	if err != nil {
		return err
	}
	return u.finishVersion(editor, nil)
}

// startContent gives an entry the lineage of new content.
func (u *update) startContent(entry, old *catalog.Entry) *content {
	entry.Lineage = catalog.NextLineage(old, u.nextNumber(), u.base.settings.GroupSize)
	return &content{epoch: entry.Epoch(u.base.settings.GroupSize)}
}

// finishContent builds the file's tree, on the nodes of its previous content if that is in the same group.
func (u *update) finishContent(entry, old *catalog.Entry, read *content) (err error) {
	var earlier catalog.Ref
	if !entry.StartsGroup() {
		earlier = old.Content
	}
	err = u.blobs.writeTree(read, func(w catalog.FileWriter) (err error) {
		entry.Content, err = w.Build(read.chunks, earlier)
		return err
	})
	entry.Cost = read.cost
	return err
}

func (u *update) sameChunks(old *catalog.Entry, chunks []catalog.Ref) (bool, error) {
	if old == nil || old.Kind != folder.File {
		return false, nil
	}
	before, err := catalog.Chunks(u.blobs, old.Content)
	return slices.EqualFunc(before, chunks, func(a, b catalog.Ref) bool { return a.Hash == b.Hash }), err
}

// forgetOrigins takes back the origins of the names at and under path, and returns those names.
func (u *update) forgetOrigins(path string) (names []string) {
	for _, name := range slices.Sorted(maps.Keys(u.base.notes.Origins)) {
		if catalog.Within(name, path) && u.base.notes.Origins[name] != (catalog.Origin{}) {
			u.newNotes.SetOrigin(name, catalog.Origin{})
			names = append(names, name)
		}
	}
	return names
}
