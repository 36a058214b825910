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

// listedPacks checks that a state has the packs that a catalog names, and asks about each once.
type listedPacks struct {
	reader *catalogReader
	known  map[storage.PackID]bool
}

func newListedPacks(c *catalogReader) *listedPacks { return &listedPacks{c, map[storage.PackID]bool{}} }

func (l *listedPacks) check(id storage.PackID) (err error) {
	if !l.known[id] {
		err = lists(l.reader.ctx, l.reader.replicas, id)
		l.known[id] = err == nil
	}
	return err
}

// load reads a record, if the state has its pack. Its errors say whether that is misplaced, or only can't be read.
func (l *listedPacks) load(at catalog.Locator) ([]byte, error) {
	if packstore.KindOf(at.Pack) != packstore.Metadata {
		return nil, errUnlisted
	} else if err := l.check(at.Pack); err != nil {
		return nil, err
	}
	return l.reader.loadRecord(at)
}

// of reads the log of a snapshot's lead. It fails with errUnlisted unless the lead has every pack that this names.
func (l outlines) of(ctx context.Context, s snapshot) (*outline, error) {
	listed, lead := newListedPacks(&catalogReader{snapshot: s, ctx: ctx}), s.replicas.Lead
	head, err := readHead(listed.load, lead.Head)
	if err != nil {
		return nil, err
	}
	whole := &outline{packs: map[storage.PackID]bool{note.PointerOf(lead.Head).Head.Pack: true}}
	for _, at := range head.Segments {
		part := l[at]
		if part == nil {
			part = &outline{packs: map[storage.PackID]bool{at.Pack: true}}
			segment, err := listed.load(at)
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
	for _, run := range head.Runs {
		ids, err := s.packsOfRun(listed.load, run, head)
		if err != nil {
			return nil, err
		}
		for _, id := range ids {
			whole.packs[id] = true
		}
	}
	for id := range whole.packs {
		if err := listed.check(id); err != nil {
			return nil, err
		}
	}
	return whole, nil
}

// isVoid reports an error that is a state's own, and no damage or outage.
func isVoid(err error) bool {
	return errors.Is(err, errUnlisted) || errors.Is(err, packstore.ErrNotThere) || isMalformed(err)
}
