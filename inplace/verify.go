package inplace

import (
	"cmp"
	"context"
	"crypto/sha256"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

// Verify compares a local folder with the objects of a version, or with those under options.Path, or a local file
// with one object. It reads every local file and fetches none. If they differ, it returns vault.ErrIntegrity with the list.
func (v *Vault) Verify(ctx context.Context, local string, options vault.VerifyOptions) (vault.Verified, error) {
	extra, err := folder.NewExcludes(options.Exclude, options.ExcludeFiles)
	if err != nil {
		return vault.Verified{}, err
	}
	stat, err := os.Stat(local)
	if err != nil {
		return vault.Verified{}, err
	}
	c := verification{config: v.config, root: cleanPath(options.Path), extra: extra.Relative()}
	if c.folder = local; !stat.IsDir() {
		c.root = cmp.Or(c.root, filepath.Base(local))
		c.folder, c.file = filepath.Split(folder.RealPath(local))
	}
	err = v.readList(ctx, func(s *snapshot, list *objectlist.List) error {
		number, err := findVersion(list, options.Version)
		if err == nil {
			c.filter, err = s.newFilter()
		}
		if c.Verified, c.unreadable = (vault.Verified{Version: int(number)}), 0; err == nil {
			err = c.run(ctx, list.In(number))
		}
		return err
	})
	switch {
	case err != nil:
		return vault.Verified{}, err
	case len(c.Differences) > c.unreadable:
		err = fault.Integrityf("%s from version %d", display.Count(len(c.Differences), "difference"), c.Version)
	case c.unreadable > 0:
		err = fault.Partialf("%s could not be read; the rest matches version %d", display.Count(c.unreadable, "path"), c.Version)
	}
	return c.Verified, err
}

type verification struct {
	vault.Verified
	config vault.Config
	// root is the name in the vault of the local folder or, if file is set, of that one file in it.
	root, folder, file string
	filter             filter
	extra              folder.Filter
	unreadable         int
}

func (c *verification) note(path, change, detail string) {
	if c.Differences = append(c.Differences, vault.Difference{Path: path, Change: change, Detail: detail}); change == "unreadable" {
		c.unreadable++
	}
}

func (c *verification) run(ctx context.Context, objects iter.Seq2[*objectlist.Object, error]) error {
	local, met := localCopy{source.NewFolder(c.folder), c.folder}, false
	cursor := objectCursor{absent: func(o *objectlist.Object) {
		if catalog.Within(o.Name, c.root) {
			if met = true; !c.extra.Excluded(o.Name, false) {
				c.note(o.Name, "missing", "")
			}
		}
	}}
	buffer := make([]byte, pipeline.BatchBytes)
	err := cursor.walk(objects, c.listing(ctx, local), func(info source.Info, anchored *objectlist.Object) error {
		switch met = met || anchored != nil; {
		case c.extra.Excluded(info.Name, false), anchored == nil && (c.filter.leavesOut(info.Name) || info.Kind == source.Link || info.Kind == source.Special):
		case info.Kind == source.Unreadable:
			c.note(info.Name, "unreadable", info.Problem)
		case anchored == nil:
			c.note(info.Name, "extra", "")
		case info.Kind != source.File:
			c.note(info.Name, "changed", "type")
		default:
			return c.compareContent(ctx, local, anchored, buffer)
		}
		return nil
	})
	if err == nil && !met {
		return notListed(c.root, uint32(c.Version))
	}
	return err
}

// listing gives the local files the names that they have in the vault.
func (c *verification) listing(ctx context.Context, local localCopy) iter.Seq2[source.Info, error] {
	return func(yield func(source.Info, error) bool) {
		if c.file != "" {
			yield(source.Info{Name: c.root}, nil)
			return
		}
		for info, err := range local.list(ctx) {
			if c.root != "" {
				info.Name = c.root + "/" + info.Name
			}
			if !yield(info, err) {
				return
			}
		}
	}
}

func (c *verification) compareContent(ctx context.Context, local localCopy, o *objectlist.Object, buffer []byte) error {
	name, digest := cmp.Or(c.file, strings.TrimPrefix(o.Name[len(c.root):], "/")), sha256.New()
	c.Files++
	for offset := uint64(0); offset == 0 || offset < o.Size; offset += uint64(len(buffer)) {
		info, err := local.ReadAt(ctx, name, buffer, offset)
		switch err = cmp.Or(local.explain(err), ctx.Err()); {
		case err != nil:
			return err
		case info.Kind != source.File:
			c.note(o.Name, "unreadable", info.Problem)
			return nil
		case info.Size != o.Size:
			c.note(o.Name, "changed", "content")
			return nil
		}
		read := buffer[:min(uint64(len(buffer)), o.Size-offset)]
		digest.Write(read)
		c.config.Progress(int64(len(read)), 0)
	}
	if storage.Hash(digest.Sum(nil)) != o.Sum {
		c.note(o.Name, "changed", "content")
	}
	return nil
}
