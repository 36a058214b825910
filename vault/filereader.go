package vault

import (
	"errors"
	"io"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	// A file that changes is read up to mostReads times. One that has taken longer than longRead gets only two.
	mostReads = 4
	longRead  = 10 * time.Second
	// pauseBudget is the most that a put spends on rereadPauses.
	pauseBudget = 10 * time.Second
)

// rereadPauses let a write to the file finish.
var rereadPauses = retry.Policy{First: 50 * time.Millisecond, Factor: 3}

var errTorn = errors.New("it changed while it was read, each time; it is stored as it was last read, and marked as torn")

// reading is one pass over a local file.
type reading struct {
	// content is nil if the file holds what the old entry does.
	content *content
	lineage catalog.Lineage
	length  int64
	whole   bool
	// vouched is the stamp that spared the file a reading, if one did.
	vouched *fingerprint
}

// readFile stores a file, reading it again while it changes.
func (t *treeReader) readFile(item *folder.Item, old *catalog.Entry) error {
	if isFileOfSize(old, item.Size) {
		if vouched := t.stamps.vouchFor(item, old.Content); vouched != nil {
			t.update.progress(item.Size, 0)
			return t.setFile(item, old, reading{length: item.Size, whole: true, vouched: vouched})
		}
	}
	started, pauses := time.Now(), rereadPauses.Start()
	for count := 1; ; count++ {
		read, err := t.readOnce(item, old)
		if err != nil {
			return err
		}
		if read.whole || count == mostReads || count > 1 && time.Since(started) > longRead {
			t.tally.read++
			return t.setFile(item, old, read)
		}
		if t.tally.paused < pauseBudget {
			pause := pauses.Next()
			if err := retry.Sleep(t.update.base.ctx, pause); err != nil {
				return err
			}
			t.tally.paused += pause
		}
		if err := item.Refresh(); err != nil {
			return unreadable{err}
		}
	}
}

func isFileOfSize(entry *catalog.Entry, size int64) bool {
	return entry != nil && entry.Kind == folder.File && entry.Content.Size == uint64(size)
}

// readOnce compares content before anything is sent, since a touched file must not start a new version group.
func (t *treeReader) readOnce(item *folder.Item, old *catalog.Entry) (reading, error) {
	u := t.update
	if isFileOfSize(old, item.Size) {
		if same, err := sameContent(u.base, item, old.Content); same || err != nil {
			u.progress(item.Size, 0)
			return reading{length: item.Size, whole: true}, err
		}
	}
	file, err := item.Open()
	if err != nil {
		return reading{}, unreadable{err}
	}
	defer func() { _ = file.Close() }()
	var entry catalog.Entry
	read := u.startContent(&entry, old)
	u.announceRegrouping(item.Path, entry.Lineage, item.Size)
	if err := t.in.read(localFile{file}, read); err != nil {
		return reading{}, err
	}
	return reading{content: read, lineage: entry.Lineage, length: file.Len(), whole: file.Whole()}, nil
}

func (t *treeReader) setFile(item *folder.Item, old *catalog.Entry, read reading) error {
	u, entry := t.update, &catalog.Entry{Path: item.Path, Meta: item.Meta, Lineage: read.lineage}
	trueSize := read.length == item.Size
	if !read.whole {
		entry.Target = catalog.TornMark
		t.tally.problems = append(t.tally.problems, Problem{item.Path, errTorn})
	} else if !trueSize {
		u.log.Warn().Str("path", display.Name(item.Path)).
			Msgf("its size says %d bytes, but it yields %d, which are stored", item.Size, read.length)
	}
	u.noteRegrouping(item.Path, read.lineage, read.length)
	t.tally.files++
	t.tally.bytes += read.length
	return t.in.then(func() (err error) {
		same := read.content == nil
		if !same && !trueSize { // Its size could not tell that it is unchanged.
			if same, err = u.sameChunks(old, read.content.chunks); err != nil {
				return err
			}
		}
		if same {
			entry.Content, entry.Lineage = old.Content, old.Lineage
		} else if err := u.finishContent(entry, old, read.content); err != nil {
			return err
		}
		if read.vouched != nil {
			err = t.stamps.keep(*read.vouched)
		} else if read.whole && trueSize {
			err = t.stamps.remember(item, entry.Content)
		}
		if err != nil {
			return err
		}
		return t.editor.Set(entry)
	})
}

// sameContent reads a local file up to its first difference from stored content.
func sameContent(nodes catalog.Store, item *folder.Item, stored catalog.Ref) (bool, error) {
	file, err := item.Open()
	if err != nil {
		return false, unreadable{err}
	}
	defer func() { _ = file.Close() }()
	same, err := catalog.Matches(nodes, stored, localFile{file})
	return same && !file.Changed(), err
}

// unreadable marks an error of the file that was being read, which need not end the update.
type unreadable struct{ error }

func (e unreadable) Unwrap() error { return e.error }

// localFile marks its errors as unreadable.
type localFile struct{ file io.Reader }

func (f localFile) Read(buffer []byte) (int, error) {
	n, err := f.file.Read(buffer)
	if err != nil && !errors.Is(err, io.EOF) {
		err = unreadable{err}
	}
	return n, err
}

// SkipHole implements catalog.Sparse.
func (f localFile) SkipHole(behind, unit, most int64) (int64, error) {
	sparse, ok := f.file.(catalog.Sparse)
	if !ok {
		return 0, nil
	}
	length, err := sparse.SkipHole(behind, unit, most)
	if err != nil {
		err = unreadable{err}
	}
	return length, err
}
