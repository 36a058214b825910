package vault

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

// Restored says what Get wrote.
type Restored struct {
	Version int
	Files   int
	Bytes   int64
	// Problems lists what was not restored.
	Problems []Problem
	// Torn lists the restored files that had changed while they were stored.
	Torn []string
}

// warnIfTorn is for whoever is about to rely on a file's content.
func (o *observer) warnIfTorn(file *catalog.Entry) {
	if file.Torn() {
		o.log.Warn().Str("path", display.Name(file.Path)).Msg("torn: it changed while it was stored; an earlier version may be whole")
	}
}

// Get restores path, or everything if it is "", under dir. Version 0 is the latest. Every byte is
// verified against the root on chain before its file gets a name. If some files are lost, it
// restores the others and returns ErrIntegrity.
func (v *Vault) Get(ctx context.Context, path, dir string, version int) (restored Restored, err error) {
	err = v.readVersion(ctx, version, func(c *catalogReader, version catalog.Version) error {
		total, root := version.Names.Bytes, cleanPath(path)
		if root != "" {
			entry, err := c.findEntry(version, root)
			if err != nil {
				return err
			}
			total = entry.Content.Size
		}
		v.progress(0, int64(total))
		restored, err = v.restore(ctx, c, c, dir, func(r *restoration) error {
			return r.addTree(c.names(), version, root)
		})
		restored.Version = int(version.Number)
		return err
	})
	return restored, err
}

// Cat writes one file's verified content. After an error, what it wrote is a correct beginning.
func (v *Vault) Cat(ctx context.Context, path string, version int, to io.Writer) error {
	var file *catalog.Entry
	var reached uint64
	return v.readVersion(ctx, version, func(c *catalogReader, version catalog.Version) (err error) {
		if file == nil {
			if file, err = c.findFile(version, path); err != nil {
				return err
			}
			v.warnIfTorn(file)
		}
		reached, err = copyRange(ctx, c, c, file.Content, reached, file.Content.Size, to)
		return err
	})
}

// restoration writes entries into a folder as their chunks arrive.
type restoration struct {
	Restored
	*observer
	nodes      catalog.Store
	downloader *downloader
	target     *folder.Restorer
}

func (o *observer) restore(ctx context.Context, source chunkSource, nodes catalog.Store, dir string, plan func(*restoration) error) (Restored, error) {
	target, err := folder.NewRestorer(dir)
	if err != nil {
		return Restored{}, err
	}
	target.Notice = func(path, message string) { o.log.Warn().Str("path", display.Name(path)).Msg(message) }
	r := &restoration{observer: o, nodes: nodes, target: target}
	err = download(ctx, source, func(d *downloader) error {
		r.downloader = d
		return plan(r)
	})
	if err := errors.Join(err, target.Close()); err != nil {
		return r.Restored, err
	}
	lost := 0
	for _, problem := range r.Problems {
		if errors.Is(problem.Err, fault.ErrIntegrity) {
			lost++
		}
	}
	if lost > 0 {
		return r.Restored, fault.Integrityf("%s did not verify and could not be restored; the rest was, so %w", display.Count(lost, "path"), fault.Repair)
	} else if len(r.Problems) > 0 {
		return r.Restored, fmt.Errorf("%s could not be written; the rest was restored", display.Count(len(r.Problems), "path"))
	}
	return r.Restored, nil
}

// problem notes an error that concerns one path, and returns one that would recur for all.
func (r *restoration) problem(path string, err error) error {
	if durable.IsFull(err) {
		return err
	}
	if err != nil {
		r.Problems = append(r.Problems, Problem{path, err})
	}
	return nil
}

func (r *restoration) addTree(names catalog.Names, version catalog.Version, root string) error {
	cursor, err := names.Cursor(version.Names.Hash)
	for previous := root; err == nil; {
		var entry *catalog.Entry
		entry, err = cursor.Take(root)
		switch {
		case errors.Is(err, fault.ErrIntegrity):
			path, lost := previous, fmt.Errorf("the names that follow this one are lost: %w", err)
			err = r.downloader.then(func() error { return r.problem(path, lost) })
		case entry == nil:
			return err
		default:
			if previous = entry.Path; entry.LinkTo != "" {
				// An edit may have parted the two names since they were stored.
				if first, _ := names.Find(version.Names.Hash, entry.LinkTo); first == nil || first.Content.Hash != entry.Content.Hash {
					entry.LinkTo = ""
				}
			}
			err = r.add(entry)
		}
	}
	return err
}

func (r *restoration) add(entry *catalog.Entry) error {
	d := r.downloader
	if entry.Kind != folder.File {
		return d.then(func() error { return r.problem(entry.Path, r.target.Add(entry.Path, entry.Meta)) })
	}
	file := &restoredFile{restoration: r, entry: entry}
	if err := d.then(file.start); err != nil {
		return err
	}
	err := catalog.WalkContent(r.nodes, entry.Content,
		func(ref catalog.Ref) error { return d.chunk(ref, file.write) },
		func(length int64) error { return d.then(func() error { return file.writeZeros(length) }) })
	if errors.Is(err, fault.ErrIntegrity) {
		lost := err
		err = d.then(func() error { return file.write(nil, lost) })
	}
	if err != nil {
		return err
	}
	return d.then(file.finish)
}

// restoredFile has no writer if it became a hard link, or has failed.
type restoredFile struct {
	*restoration
	entry  *catalog.Entry
	writer *folder.Writer
	err    error
}

func (f *restoredFile) start() error {
	linked := false
	if f.entry.LinkTo != "" {
		linked, f.err = f.target.Link(f.entry.Path, f.entry.Meta)
	}
	if !linked && f.err == nil {
		f.writer, f.err = f.target.Create(f.entry.Path, f.entry.Meta, int64(f.entry.Content.Size))
	}
	return nil
}

func (f *restoredFile) write(plain []byte, lost error) error {
	f.progress(int64(len(plain)), 0)
	if f.writer == nil {
		return nil
	}
	if f.err = lost; lost == nil {
		_, f.err = f.writer.Write(plain)
	}
	if f.abortIfFailed(); errors.Is(lost, fault.ErrIntegrity) {
		return nil
	}
	return lost // An outage would recur for every file.
}

func (f *restoredFile) writeZeros(length int64) error {
	if f.progress(length, 0); f.writer != nil {
		f.err = f.writer.WriteZeros(length)
		f.abortIfFailed()
	}
	return nil
}

func (f *restoredFile) abortIfFailed() {
	if f.err != nil {
		f.writer.Abort()
		f.writer = nil
	}
}

func (f *restoredFile) finish() error {
	if f.writer != nil {
		f.err = f.writer.Commit()
	}
	if f.err == nil {
		f.Files++
		f.Bytes += int64(f.entry.Content.Size)
		if f.warnIfTorn(f.entry); f.entry.Torn() {
			f.Torn = append(f.Torn, f.entry.Path)
		}
	}
	return f.problem(f.entry.Path, f.err)
}
