package loss

import (
	"errors"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/storage"
)

// OfRemoval judges an rm.
func OfRemoval(before, after catalog.Version) catalog.Verdict {
	verdict := catalog.Verdict{Written: after.Written}
	if Halved(before.Names.Files, after.Names.Files) || Halved(before.Names.Bytes, after.Names.Bytes) {
		verdict.Losses = []catalog.Loss{{Cause: catalog.Removed}}
	}
	return verdict
}

// Infer judges a put that left no verdict. The trees don't say which names it stored: they
// are the top names that differ, and a deeper file that looks like a stream.
func Infer(names catalog.Names, before, after catalog.Version) (catalog.Verdict, error) {
	verdict := catalog.Verdict{Written: after.Written}
	var stored []string
	var last string
	differing := 0
	err := names.Diff(before.Names.Hash, after.Names.Hash, func(old, _ *catalog.Entry) error {
		if differing++; old == nil {
			return nil
		}
		last = old.Path
		if top, _, _ := strings.Cut(last, "/"); !slices.Contains(stored, top) {
			stored = append(stored, top)
		}
		return nil
	})
	if err != nil {
		return verdict, err
	}
	if differing == 1 && strings.Contains(last, "/") {
		if streamed, err := MadeByStreams(names, after.Names.Hash, path.Dir(last)); err != nil {
			return verdict, err
		} else if streamed {
			stored = []string{last}
		}
	}
	for _, name := range stored {
		change, err := Compare(names, before.Names.Hash, after.Names.Hash, name)
		if err != nil {
			return verdict, err
		}
		if change.Shrunk() {
			verdict.Losses = append(verdict.Losses, catalog.Loss{Cause: catalog.Shrunk, Name: name})
		}
	}
	return verdict, nil
}

// The modes that a stream's file and its missing folders are given.
const (
	StreamMode       = 0o644
	StreamFolderMode = 0o755
)

var errFromDisk = errors.New("the folder was read from a disk")

// MadeByStreams reports whether a folder was made to hold streams. It knows one by its modes, and by being older than all it holds.
// On a disk, a folder's time moves on with each file that is made in it.
func MadeByStreams(names catalog.Names, root storage.Hash, dir string) (bool, error) {
	var made time.Time
	err := names.Walk(root, dir, func(e *catalog.Entry) error {
		modified := time.Unix(e.ModSec, int64(e.ModNsec))
		fits := e.Kind == folder.File && e.Mode == StreamMode || e.Kind == folder.Dir && e.Mode == StreamFolderMode
		if e.Path == dir {
			made = modified
		} else if !modified.After(made) {
			fits = false
		}
		if !fits {
			return errFromDisk
		}
		return nil
	})
	if errors.Is(err, errFromDisk) {
		return false, nil
	}
	return err == nil, err
}
