package inplace

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

// keeper saves in the home whatever a repair is about to overwrite. What looks like damage may be an edit, even if the
// object has kept its size and time, and the source may be its only copy.
type keeper struct {
	dir string
	// saved lists the files, and the folders of ranges.
	saved []string
}

func newKeeper(home string) *keeper {
	return &keeper{dir: filepath.Join(home, "replaced", time.Now().UTC().Format("2006-01-02T150405.000Z"))}
}

func (k *keeper) write(ctx context.Context, object source.Info, content io.Reader) error {
	object.Mode = 0o600
	if err := runas.Do(k.dir, func(dir string) error { return writeObject(ctx, dir, object, content) }); err != nil {
		return fmt.Errorf("save %s before it is replaced: %w", display.Name(object.Name), err)
	}
	return nil
}

func writeObject(ctx context.Context, dir string, object source.Info, content io.Reader) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	return cmp.Or(source.NewFolder(dir).Replace(ctx, object, content), durable.SyncDir(filepath.Dir(dir)))
}

func (k *keeper) keepWhole(ctx context.Context, from objectCopy, object source.Info) error {
	err := k.write(ctx, object, &copyReader{ctx: ctx, from: from, object: object})
	if err == nil {
		k.saved = append(k.saved, filepath.Join(k.dir, filepath.FromSlash(object.Name)))
	}
	return err
}

// keepRanges saves each range as a file that is named by its offset, in a folder that is named as the object.
func (k *keeper) keepRanges(ctx context.Context, from objectCopy, object source.Info, ranges []vault.DamagedRange) error {
	for _, r := range ranges {
		part := source.Info{Name: fmt.Sprintf("%s/at-%d", object.Name, r.Offset), Size: uint64(r.Length), Stamp: object.Stamp}
		content := &copyReader{ctx: ctx, from: from, object: object, next: uint64(r.Offset) / audit.BlockSize, end: uint64(r.Offset + r.Length)}
		if err := k.write(ctx, part, content); err != nil {
			return err
		}
	}
	k.saved = append(k.saved, filepath.Join(k.dir, filepath.FromSlash(object.Name)))
	return nil
}

// keepLocal saves a file that stands where a mended object is to go, unless it is that object already.
func (k *keeper) keepLocal(ctx context.Context, dir string, o *objectlist.Object) error {
	local := localCopy{source.NewFolder(dir), dir}
	if _, err := os.Lstat(filepath.Join(dir, filepath.FromSlash(o.Name))); err != nil {
		return nil //nolint:nilerr // Nothing is there, or the write itself will fail.
	}
	there, err := local.ReadAt(ctx, o.Name, nil, 0)
	if err != nil || there.Kind != source.File {
		return fmt.Errorf("%s in %s is in the way of the mended object", display.Name(o.Name), display.Name(dir))
	}
	digest := sha256.New()
	if _, err := io.Copy(digest, &copyReader{ctx: ctx, from: local, object: there}); err != nil || storage.Hash(digest.Sum(nil)) == o.Sum {
		return err
	}
	return k.keepWhole(ctx, local, there)
}
