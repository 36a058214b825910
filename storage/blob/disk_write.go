package blob

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/durable"
)

// parallelSyncs lets the file system commit many files in one journal write.
const parallelSyncs = 32

// staged is an object that is durable under a temporary name.
type staged struct{ key, temp, path string }

func (d *disk) Put(ctx context.Context, objects ...Object) error {
	files, err := d.stage(ctx, objects)
	defer discard(files)
	if err != nil {
		return err
	}
	d.renames.RLock()
	err = rename(files)
	d.renames.RUnlock()
	if err != nil {
		return err
	}
	return syncFolders(files)
}

func (d *disk) Swap(ctx context.Context, object Object, was Version) (Version, error) {
	files, err := d.stage(ctx, []Object{object})
	defer discard(files)
	if err != nil {
		return "", err
	}
	d.renames.Lock()
	if err = d.expect(ctx, object.Key, was); err == nil {
		err = rename(files)
	}
	d.renames.Unlock()
	if err != nil {
		return "", err
	}
	return diskVersion(object.Data), syncFolders(files)
}

func (d *disk) expect(ctx context.Context, key string, was Version) error {
	var length int64
	_, _ = fmt.Sscan(string(was), &length) // the empty version has none
	_, version, err := d.Load(ctx, key, length)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return err
	}
	if version != was {
		return fmt.Errorf("write %s: %w", key, ErrConflict)
	}
	return nil
}

// stage writes all objects before any gets its name, so that a full disk changes nothing.
func (d *disk) stage(ctx context.Context, objects []Object) ([]staged, error) {
	files := make([]staged, len(objects))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(parallelSyncs)
	for i, object := range objects {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return diskError("write", object.Key, d.stageOne(object, &files[i]))
		})
	}
	return files, group.Wait()
}

func (d *disk) stageOne(object Object, to *staged) error {
	path, err := d.path(object.Key)
	if err != nil {
		return err
	}
	d.root.NoteWrite()
	temps := filepath.Join(d.root.Path, tempName)
	d.folders.Lock()
	err = errors.Join(durable.MkdirAll(temps), durable.MkdirAll(filepath.Dir(path)))
	d.folders.Unlock()
	if err != nil {
		return err
	}
	file, err := os.CreateTemp(temps, "")
	if err != nil {
		return err
	}
	*to = staged{object.Key, file.Name(), path}
	if err = writeAll(file, object.Data); err == nil {
		err = file.Sync()
	}
	if size := int64(len(object.Data)); size >= bulkSize {
		uncache(file, 0, size)
	}
	return errors.Join(err, file.Close())
}

func rename(files []staged) error {
	for i, file := range files {
		if err := durable.Rename(file.temp, file.path); err != nil {
			return diskError("write", file.key, err)
		}
		files[i].temp = ""
	}
	return nil
}

func syncFolders(files []staged) error {
	var group errgroup.Group
	seen := make(map[string]bool)
	for _, file := range files {
		if folder := filepath.Dir(file.path); !seen[folder] {
			seen[folder] = true
			group.Go(func() error { return diskError("write", file.key, durable.SyncDir(folder)) })
		}
	}
	return group.Wait()
}

// Sync need not touch the files, since none gets its name before its contents are durable.
func (d *disk) Sync(_ context.Context, folder string) error {
	path, err := d.path(folder)
	for ; err == nil && path != d.root.Path; path = filepath.Dir(path) {
		if err = durable.SyncDir(path); errors.Is(err, fs.ErrNotExist) {
			err = nil
		}
	}
	if err == nil {
		err = durable.SyncDir(d.root.Path)
	}
	return diskError("write", folder, err)
}

func discard(files []staged) {
	for _, file := range files {
		if file.temp != "" {
			_ = os.Remove(file.temp) // OpenDisk removes what is left
		}
	}
}
