package vault

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/loss"
)

var errStreamSpent = errors.New("another writer changed the vault meanwhile, and a stream can't be read twice; nothing was stored, so send it again")

// PutStream stores what it reads from source as the file name, in a new version.
func (v *Vault) PutStream(ctx context.Context, name string, source io.Reader) (Result, error) {
	path, err := storedName(name)
	if err != nil {
		return Result{}, err
	}
	var judge *putJudge
	var read *content
	started := false
	var size int64
	store := func(u *update) error {
		parents, old, err := u.placeFor(path)
		if err != nil {
			return err
		}
		entry := &catalog.Entry{Path: path, Meta: metaOfNew(folder.File, loss.StreamMode)}
		fresh := u.startContent(entry, old)
		if !started {
			started = true
			if err := u.ingest(u.ctx, func(in *ingest) error { return in.read(source, fresh) }); err != nil {
				return err
			}
			read = fresh
		} else if read == nil || read.epoch != fresh.epoch || !u.holdsAll(read.chunks) {
			return errStreamSpent
		}
		if same, err := u.sameChunks(old, read.chunks); err != nil {
			return err
		} else if same && !old.Torn() {
			size = int64(old.Content.Size)
			return nil
		}
		if err := u.finishContent(entry, old, read); err != nil {
			return err
		}
		size = int64(entry.Content.Size)
		return u.setEntries(anchor.KindPut, append(parents, entry))
	}
	result, err := v.write(ctx, anchor.KindPut, func(u *update) (err error) {
		if err = store(u); err == nil {
			judge, err = judgePut(u, []putRoot{{name: path}})
		}
		return err
	})
	if err == nil {
		judge.report(&result)
	}
	result.Files, result.ReadFiles, result.Bytes = 1, 1, size
	return result, err
}

func metaOfNew(kind folder.Kind, mode uint32) folder.Meta {
	now := time.Now()
	return folder.Meta{
		Kind: kind, Mode: mode, ModSec: now.Unix(), ModNsec: uint32(now.Nanosecond()),
		UID: uint32(max(0, os.Getuid())), GID: uint32(max(0, os.Getgid())),
	}
}

// storedName gives a name that the user chose the vault's spelling.
func storedName(name string) (string, error) {
	path := cleanPath(name)
	if path == "" || strings.ContainsRune(path, 0) || slices.Contains(strings.Split(path, "/"), "..") {
		return "", fault.Usagef("%s can't be a name in the vault", display.Name(name))
	}
	return path, nil
}

func errNameTaken(by *catalog.Entry) error {
	return fmt.Errorf("%s is a %s in the vault; choose another name, or remove it first", display.Name(by.Path), by.Kind)
}

// missingParents returns the folders that a name still needs above it.
func (u *update) missingParents(path string) (parents []*catalog.Entry, err error) {
	for end := range len(path) {
		if path[end] != '/' {
			continue
		}
		switch old, err := u.names(u.ctx).Find(u.latest().Names.Hash, path[:end]); {
		case err != nil:
			return nil, err
		case old == nil:
			parents = append(parents, &catalog.Entry{Path: path[:end], Meta: metaOfNew(folder.Dir, loss.StreamFolderMode)})
		case old.Kind != folder.Dir:
			return nil, errNameTaken(old)
		}
	}
	return parents, nil
}

// placeFor returns the folders that a file at path still needs, and the entry that it replaces, if any.
func (u *update) placeFor(path string) (parents []*catalog.Entry, old *catalog.Entry, err error) {
	if parents, err = u.missingParents(path); err != nil {
		return nil, nil, err
	}
	if old, err = u.names(u.ctx).Find(u.latest().Names.Hash, path); old != nil && old.Kind == folder.Dir {
		return nil, nil, errNameTaken(old)
	}
	return parents, old, err
}

// holdsAll resolves each chunk again after a lost race: a prune may have dropped what was deduplicated against.
func (u *update) holdsAll(chunks []catalog.Ref) bool {
	return !slices.ContainsFunc(chunks, func(chunk catalog.Ref) bool {
		id := u.keys.ID(chunk)
		_, found := u.index.Find(id)
		return !found && !u.resume(id)
	})
}

func (u *update) sameChunks(old *catalog.Entry, chunks []catalog.Ref) (bool, error) {
	if old == nil || old.Kind != folder.File {
		return false, nil
	}
	before, err := catalog.Chunks(u, old.Content)
	return slices.EqualFunc(before, chunks, func(a, b catalog.Ref) bool { return a.Hash == b.Hash }), err
}

func (u *update) setEntries(kind anchor.Kind, entries []*catalog.Entry) error {
	return u.editNames(kind, nil, func(editor *catalog.Editor) error { return setAll(editor, entries) })
}

func setAll(editor *catalog.Editor, entries []*catalog.Entry) error {
	for _, entry := range entries {
		if err := editor.Set(entry); err != nil {
			return err
		}
	}
	return nil
}
