package provider

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// bucketSkew is how far a bucket's clock may be ahead of the provider's.
	bucketSkew = time.Minute
	// mostGraces bounds how long newer uploads keep an old one.
	mostGraces = 30
)

// candidates lists the objects to delete, and counts those that stay.
func (c *collection) candidates(ctx context.Context) (doomed []blob.Info, err error) {
	judge := func(info blob.Info) {
		if c.isGarbage(info) {
			doomed = append(doomed, info)
		} else {
			c.result.Stored += uint64(info.Size)
		}
	}
	if c.reach != dropped {
		var uploads []blob.Info
		for info, err := range c.store.List(ctx, c.vault.folder()) {
			if err != nil {
				return nil, err
			}
			if !c.isUpload(info) {
				judge(info)
			} else if uploads = append(uploads, info); info.Modified.After(c.lastUpload) {
				c.lastUpload = info.Modified
			}
		}
		for _, info := range uploads {
			judge(info)
		}
		return doomed, nil
	}
	var keys []string
	for it := range c.retired {
		for _, part := range it.withDependants() {
			keys = append(keys, c.vault.key(part))
		}
	}
	for _, key := range keys {
		if info, err := c.store.Stat(ctx, key); err == nil {
			judge(info)
		} else if !errors.Is(err, blob.ErrNotFound) {
			return nil, err
		}
	}
	return doomed, nil
}

// isUpload reports whether an object is part of a pack that no command has named.
func (c *collection) isUpload(info blob.Info) bool {
	it, named := c.vault.item(info.Key)
	_, needed := c.needed[it.principal()]
	_, retired := c.retired[it.principal()]
	return named && !needed && !retired && it.principal().kind != kindManifest
}

// isAbandoned counts the grace from the vault's newest upload, so that a put may take longer than that.
func (c *collection) isAbandoned(info blob.Info) bool {
	age := time.Since(info.Modified)
	return age > c.config.Grace && (time.Since(c.lastUpload) > c.config.Grace || age/mostGraces > c.config.Grace)
}

func (c *collection) isGarbage(info blob.Info) bool {
	if c.ended {
		return info.Key != termsKey(c.vault.id) && info.Key != c.vault.ledgerKey()
	}
	it, named := c.vault.item(info.Key)
	it = it.principal()
	current, needed := c.needed[it]
	if !named || current {
		return false
	}
	since, retired := c.retired[it]
	if c.store.Shared() {
		since = since.Add(bucketSkew)
	}
	// An object written after it was retired is a new upload, for an update yet to come.
	garbage := !needed && (it.kind == kindManifest || retired && !info.Modified.After(since) ||
		c.reach == everyUpload || c.isAbandoned(info))
	if !garbage {
		c.result.Held += uint64(info.Size)
	}
	return garbage
}

// delete takes the manifests last, since they are what names the rest.
func (c *collection) delete(ctx context.Context, objects []blob.Info) error {
	var data, manifests []blob.Info
	for _, info := range objects {
		if it, _ := c.vault.item(info.Key); it.principal().kind == kindManifest {
			manifests = append(manifests, info)
			c.lists.Remove(listKey{c.vault, it.root})
		} else {
			data = append(data, info)
		}
	}
	var freed atomic.Uint64
	defer func() { c.result.Freed = freed.Load() }()
	for _, group := range [][]blob.Info{data, manifests} {
		err := inParallel(ctx, len(group), func(ctx context.Context, i int) error {
			// An upload may have replaced the object since it was listed.
			if now, err := c.store.Stat(ctx, group[i].Key); err == nil && now.Modified.After(group[i].Modified.Add(time.Second)) {
				return nil
			}
			err := c.store.Delete(ctx, group[i].Key)
			if err == nil {
				freed.Add(uint64(group[i].Size))
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
