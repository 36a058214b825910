package vault

import (
	"context"
	"fmt"
	"io"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// Splice replaces Delete bytes at offset At with all of Insert, which may be nil.
type Splice struct {
	At, Delete int64
	Insert     io.ReadSeeker
}

// Edit changes a range of a stored file, fetching only the chunks at the range's ends.
// The edit that starts a new version group is the exception: it stores the file in full.
func (v *Vault) Edit(ctx context.Context, path string, splice Splice) (Result, error) {
	if splice.At < 0 || splice.Delete < 0 {
		return Result{}, fault.Usagef("an offset or length can't be negative")
	}
	var meant *catalog.Entry
	var entry catalog.Entry
	var warnings []Warning
	result, err := v.write(ctx, anchor.KindEdit, func(u *update) error {
		old, err := u.base.findFile(u.base.latest(), path)
		if err != nil {
			return err
		}
		if meant == nil {
			meant = old
		} else if meant.Content.Hash != old.Content.Hash {
			return fmt.Errorf("another writer changed %s meanwhile, so the offset may no longer fit; nothing was stored", display.Name(old.Path))
		}
		entry, warnings = *old, nil
		if changed, err := applySplice(u, &entry, old, splice); !changed {
			return err
		}
		u.noteRegrouping(entry.Path, entry.Lineage, int64(entry.Content.Size))
		warnings = u.regroupings.warnings
		now := metaOfNew(folder.File, 0)
		entry.ModSec, entry.ModNsec, entry.LinkTo = now.ModSec, now.ModNsec, ""
		return u.setEntries(&entry)
	})
	result.Files, result.Bytes, result.Warnings = 1, int64(entry.Content.Size), warnings
	if result.Changed {
		result.ChangedFiles = 1
	}
	return result, err
}

func applySplice(u *update, entry, old *catalog.Entry, splice Splice) (changed bool, err error) {
	size, at := old.Content.Size, uint64(splice.At)
	resume := at + uint64(splice.Delete)
	if resume > size {
		return false, fault.Usagef("%s has %d bytes, and the edit reaches to byte %d", display.Name(old.Path), size, resume)
	}
	inserted, err := rewind(splice.Insert)
	if err != nil || inserted == 0 && splice.Delete == 0 {
		return false, err
	}
	read := u.startContent(entry, old)
	start, end := uint64(0), size
	if entry.StartsGroup() {
		u.announceRegrouping(old.Path, entry.Lineage, int64(size)+inserted-splice.Delete)
	} else if start, end, err = chunksAround(u.base, old.Content, at, resume); err != nil {
		return false, err
	}
	reader, writer := io.Pipe()
	written := make(chan struct{})
	go func() {
		defer close(written)
		writer.CloseWithError(writeSpliced(u.base, writer, old.Content, start, end, splice))
	}()
	err = runIngest(u, func(in *ingest) error { return in.read(reader, read) })
	_ = reader.Close()
	if <-written; err != nil {
		return false, err
	}
	if entry.StartsGroup() {
		return true, u.finishContent(entry, old, read)
	}
	err = u.blobs.writeTree(read, func(w catalog.FileWriter) (err error) {
		entry.Content, err = w.Splice(old.Content, start, end, read.chunks)
		return err
	})
	entry.Cost = read.cost
	return err == nil && entry.Content.Hash != old.Content.Hash, err
}

// rewind lets a second attempt read the inserted bytes again, and returns their number.
func rewind(insert io.ReadSeeker) (int64, error) {
	if insert == nil {
		return 0, nil
	}
	size, err := insert.Seek(0, io.SeekEnd)
	if err == nil {
		_, err = insert.Seek(0, io.SeekStart)
	}
	if err != nil {
		return 0, fmt.Errorf("read the bytes to insert: %w", err)
	}
	return size, nil
}

// chunksAround widens a range to whole chunks, and to at least one, so that edits leave no trail of tiny chunks.
func chunksAround(c *catalogReader, root catalog.Ref, from, to uint64) (start, end uint64, err error) {
	if root.Size == 0 {
		return 0, 0, nil
	}
	if _, start, err = catalog.ChunkAt(c, root, min(from, root.Size-1)); err != nil {
		return 0, 0, err
	}
	last, lastStart, err := catalog.ChunkAt(c, root, min(to, root.Size-1))
	return start, lastStart + last.Size, err
}

// writeSpliced writes the old bytes from start to end with the splice applied. It fetches no chunk that is deleted whole.
func writeSpliced(c *catalogReader, to io.Writer, root catalog.Ref, start, end uint64, splice Splice) error {
	at, resume := uint64(splice.At), uint64(splice.At+splice.Delete)
	pending := splice.Insert
	insert := func() (err error) {
		if pending != nil {
			_, err = io.Copy(to, pending)
			pending = nil
		}
		return err
	}
	write := func(plain []byte, offset uint64) error {
		length := uint64(len(plain))
		if _, err := to.Write(plain[:min(length, at-min(at, offset))]); err != nil || offset+length <= resume {
			return err
		}
		if err := insert(); err != nil {
			return err
		}
		_, err := to.Write(plain[resume-min(resume, offset):])
		return err
	}
	needed := func(from, until uint64) bool { return from < end && until > start && (from < at || until > resume) }
	return download(c.ctx, c, func(d *downloader) error {
		if err := d.eachChunk(c, root, needed, write); err != nil {
			return err
		}
		return d.then(insert)
	})
}
