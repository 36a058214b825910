package mount

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"time"
)

const (
	// WebDAV has no symlinks. So one is a file that holds its target, under the name from which rclone makes a link again.
	linkSuffix  = ".rclonelink"
	contentType = "application/octet-stream"
)

// resource is a name as WebDAV shows it: a folder, a file, or a symlink as a file. It is that package's fs.FileInfo.
type resource struct{ item }

func (r resource) Name() string {
	if r.Type == typeSymlink {
		return r.name + linkSuffix
	}
	return r.name
}

func (r resource) Size() int64 { return r.Info.Size + int64(len(r.Target)) }

func (r resource) Mode() fs.FileMode {
	if r.IsDir() {
		return fs.ModeDir | 0o555
	}
	return 0o444
}

func (r resource) ModTime() time.Time { return r.Info.ModTime }
func (r resource) IsDir() bool        { return r.Type == typeFolder }
func (resource) Sys() any             { return nil }

func (r resource) etag() string {
	return fmt.Sprintf(`"%.16x"`, sha256.Sum256(append(r.Content[:], r.Target...)))
}

func (r resource) ETag(context.Context) (string, error)      { return r.etag(), nil }
func (resource) ContentType(context.Context) (string, error) { return contentType, nil }

// find gives the resource at a clean path. A stored name comes before a symlink that would be shown under it.
func (d *webDAV) find(ctx context.Context, path string) (resource, error) {
	found, err := d.tree.resolve(ctx, path)
	if err == nil && (found.Type == typeFile || found.Type == typeFolder) || err != nil && !errors.Is(err, fs.ErrNotExist) {
		return resource{found}, err
	}
	link, hasSuffix := strings.CutSuffix(path, linkSuffix)
	if name := baseName(link); !hasSuffix || name == "" || name == "." {
		return resource{}, fs.ErrNotExist
	}
	if found, err = d.tree.resolve(ctx, link); err == nil && found.Type != typeSymlink {
		err = fs.ErrNotExist
	}
	return resource{found}, err
}

// list gives all of a folder's resources, or fails. It warns of each name that WebDAV can't show.
func (d *webDAV) list(ctx context.Context, dir resource) (resources []resource, _ error) {
	items, err := d.tree.list(ctx, dir.at, "", 0)
	if err != nil {
		return nil, err
	}
	taken := map[string]bool{}
	for _, it := range items {
		if strings.HasSuffix(it.name, linkSuffix) && (it.Type == typeFile || it.Type == typeFolder) {
			taken[it.name] = true
		}
	}
	for _, it := range items {
		if it.Type == typePipe || it.Type == typeSymlink && taken[it.name+linkSuffix] {
			d.tree.failures.log.Warn().Str("path", shown(it.at)).Msgf("WebDAV can't show this %s", it.Type)
		} else {
			resources = append(resources, resource{it})
		}
	}
	return resources, nil
}
