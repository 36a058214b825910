package provider

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/holdfast-audit/holdfast/storage/blob"
)

// bucketSkew is how far a bucket's clock may be ahead of the provider's.
const bucketSkew = time.Minute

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
		for info, err := range c.store.List(ctx, c.vault.folder()) {
			if err != nil {
				return nil, err
			}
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
		c.reach == everyUpload || time.Since(info.Modified) > c.config.Grace)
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
