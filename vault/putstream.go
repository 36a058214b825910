package vault

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/loss"
)

var errStreamSpent = errors.New("another writer changed the vault meanwhile, and a stream can't be read twice; nothing was stored, so send it again")

// PutStream stores what it reads from source as the file name, in a new version.
func (v *Vault) PutStream(ctx context.Context, name string, source io.Reader) (Result, error) {
	return putStream(ctx, name, source, v.write)
}

func putStream(ctx context.Context, name string, source io.Reader, write writeFunc) (Result, error) {
	path, err := storedName(name)
	if err != nil {
		return Result{}, err
	}
	stream := &streamPut{path: path, source: source}
	var losses *lossCheck
	result, err := write(ctx, anchor.KindPut, func(u *update) (err error) {
		if err = stream.store(u); err == nil {
			losses, err = checkForLoss(u, []putRoot{{name: path}})
		}
		return err
	})
	if err == nil {
		losses.report(&result)
	}
	result.Files, result.ReadFiles, result.Bytes = 1, 1, stream.size
	return result, err
}

// streamPut reads its source in the first attempt, and gives a later one the chunks that it read.
type streamPut struct {
	path    string
	source  io.Reader
	started bool
	read    *content
	size    int64
}

func (s *streamPut) store(u *update) error {
	parents, err := missingParents(u.base, s.path)
	if err != nil {
		return err
	}
	old, err := u.base.names().Find(u.base.latest().Names.Hash, s.path)
	if err != nil {
		return err
	} else if old != nil && old.Kind == folder.Dir {
		return errNameTaken(old)
	}
	entry := &catalog.Entry{Path: s.path, Meta: metaOfNew(folder.File, loss.StreamMode)}
	fresh := u.startContent(entry, old)
	if !s.started {
		if s.started = true; old != nil {
			u.announceRegrouping(s.path, entry.Lineage, int64(old.Content.Size))
		}
		if err := runIngest(u, func(in *ingest) error { return in.read(s.source, fresh) }); err != nil {
			return err
		}
		s.read = fresh
	} else if s.read == nil || s.read.epoch != fresh.epoch {
		return errStreamSpent
	} else if held, err := u.blobs.holdsAll(s.read.chunks); !held {
		return cmp.Or(err, errStreamSpent)
	}
	if same, err := u.sameChunks(old, s.read.chunks); err != nil {
		return err
	} else if same && !old.Torn() {
		s.size = int64(old.Content.Size)
		u.noteRegrouping(s.path, entry.Lineage, s.size) // It was sent before it could be seen to be the same.
		return nil
	}
	read := *s.read // Each attempt adds the cost of its own nodes.
	if err := u.finishContent(entry, old, &read); err != nil {
		return err
	}
	s.size = int64(entry.Content.Size)
	u.noteRegrouping(s.path, entry.Lineage, s.size)
	return u.setEntries(append(parents, entry)...)
}
