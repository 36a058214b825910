package vault

import (
	"cmp"
	"context"
	"errors"
	"maps"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// outlines reads the logs of many states of one vault. They share most of their segments, so it keeps each one's.
type outlines map[catalog.Locator]*outline

// outline is a log, or a part of one, without its blobs.
type outline struct {
	versions []catalog.Version
	// packs are those that hold it, or a blob that it places.
	packs map[storage.PackID]bool
}

// errUnlisted is a pack that a log needs, and that no replica's manifest has.
var errUnlisted = errors.New("it needs a pack that the vault does not have")

// lists fails with errUnlisted only if the lead has shown its manifest.
func lists(ctx context.Context, replicas *replica.Set, id storage.PackID) error {
	failure := errUnlisted
	for _, r := range replicas.All {
		list, listErr := r.List(ctx)
		if has, err := packstore.Has(ctx, list, id); has {
			return nil
		} else if err = cmp.Or(listErr, err); err != nil && r == replicas.Lead {
			failure = err
		}
	}
	return failure
}

// record reads a part of a log, if the state has its pack.
func (c *catalogReader) record(at catalog.Locator) ([]byte, error) {
	if packstore.KindOf(at.Pack) != packstore.Metadata {
		return nil, errUnlisted
	} else if err := lists(c.ctx, c.replicas, at.Pack); err != nil {
		return nil, err
	}
	return c.loadRecord(at)
}

// segments reads the head of a log. Its errors say whether that is misplaced, or only can't be read.
func (c *catalogReader) segments(of replica.Head) (catalog.Head, error) {
	if of.Generation == 0 {
		return nil, nil
	}
	encoded, err := c.record(note.PointerOf(of).Head)
	if err != nil {
		return nil, err
	}
	head, err := catalog.ParseHead(encoded)
	if err != nil {
		return nil, malformed{err}
	}
	return head, nil
}

// malformed is a part of a log that was read as it was anchored, and makes no sense.
type malformed struct{ error }

func (m malformed) Unwrap() error { return m.error }

// of reads the log of a snapshot's lead. It fails with errUnlisted unless the lead has every pack that this names.
func (l outlines) of(ctx context.Context, s snapshot) (*outline, error) {
	c, lead := &catalogReader{snapshot: s, ctx: ctx}, s.replicas.Lead
	head, err := c.segments(lead.Head)
	if err != nil {
		return nil, err
	}
	whole := &outline{packs: map[storage.PackID]bool{note.PointerOf(lead.Head).Head.Pack: true}}
	for _, at := range head {
		part := l[at]
		if part == nil {
			part = &outline{packs: map[storage.PackID]bool{at.Pack: true}}
			segment, err := c.record(at)
			if err != nil {
				return nil, err
			}
			if part.versions, err = catalog.ReadSegment(segment, func(blob catalog.Placed) { part.packs[blob.Pack] = true }); err != nil {
				return nil, malformed{err}
			}
			l[at] = part
		}
		whole.versions = append(whole.versions, part.versions...)
		maps.Copy(whole.packs, part.packs)
	}
	if n := len(whole.versions); n == 0 || whole.versions[n-1].Root() != storage.Hash(lead.Root) {
		return nil, malformed{errors.New("the catalog does not lead to the root on chain")}
	}
	for id := range whole.packs {
		if err := lists(ctx, s.replicas, id); err != nil {
			return nil, err
		}
	}
	return whole, nil
}

// isVoid reports an error that is a state's own, and no damage or outage.
func isVoid(err error) bool {
	return errors.Is(err, errUnlisted) || errors.Is(err, packstore.ErrNotThere) || errors.Is(err, errWrongRecord) || errors.As(err, new(malformed))
}

// packsNeeded lists those that hold the log, or a blob that it places.
func (c *catalogReader) packsNeeded() []storage.PackID {
	return packsOf(c.replicas.Lead.Head, c.head, c.index)
}

func packsOf(pointer replica.Head, head catalog.Head, index *catalog.Index) (ids []storage.PackID) {
	if pointer.Generation == 0 {
		return nil
	}
	for _, at := range append(catalog.Head{note.PointerOf(pointer).Head}, head...) {
		ids = append(ids, at.Pack)
	}
	return append(ids, index.Packs()...)
}
