package vault

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// packCopy is one stored copy of a pack: the pack or its twin, in some replica.
type packCopy struct {
	*replica
	leaf storage.Leaf
}

func (c packCopy) reader() packReader {
	return packReader{c.remote, c.leaf.Root, c.maskFor(c.leaf.ID), c.secret.Scheme(), c.secret.Decoder()}
}

// copies yields the stored copies of a pack. It asks a replica for its manifest only when its turn comes.
func (s *snapshot) copies(ctx context.Context, id storage.PackID) iter.Seq[packCopy] {
	return func(yield func(packCopy) bool) {
		for _, r := range s.replicas {
			if r.outage() != nil {
				continue
			}
			packs, err := r.packs(ctx)
			if len(packs.manifest) == 0 {
				s.blame(r, id, err)
			}
			for _, stored := range storedAs(id) {
				if leaf, found := packs.byID[stored]; found && r.outage() == nil && !yield(packCopy{r, leaf}) {
					return
				}
			}
		}
	}
}

// blame takes a replica that gives no answer out of use, and warns once of each pack that one has spoiled.
func (s *snapshot) blame(r *replica, pack storage.PackID, err error) {
	switch {
	case err == nil, errors.Is(err, context.Canceled):
	case !locate.Blames(err):
		if r.down.CompareAndSwap(nil, &err) && len(s.replicas) > 1 {
			s.log.Warn().Err(err).Str("provider", r.url()).Msg("a replica does not answer; using the others")
		}
	default:
		if _, warned := s.spoiled.LoadOrStore(spoiledPack{r.id, pack}, true); !warned {
			s.log.Warn().Err(err).Str("provider", r.url()).Msg("a pack is damaged; reading around it where parity or a replica allows. Run holdfast repair")
		}
	}
}

type spoiledPack struct {
	replica [32]byte
	pack    storage.PackID
}

// whyUnreadable tells lost data, which is an integrity failure, from providers that could not be asked.
func (s *snapshot) whyUnreadable(ctx context.Context, pack storage.PackID) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	var outage error
	for _, r := range s.replicas {
		if _, spoiled := s.spoiled.Load(spoiledPack{r.id, pack}); spoiled && r.outage() == nil {
			outage = nil
			break
		}
		outage = cmp.Or(outage, r.outage())
	}
	return cmp.Or(outage, fault.Integrityf("its pack is damaged or gone at the provider, beyond what parity can mend"))
}

// blobRead is one sealed blob to fetch.
type blobRead struct {
	catalog.Location
	// open verifies the bytes and keeps what it needs of them.
	open func(sealed []byte) error
	// lost is set if no copy and no parity gives bytes that open accepts.
	lost error
}

func (b *blobRead) end() uint32 { return b.Offset + b.Length }

// readSpan fetches blobs that lie close together in one pack, sorted by offset. It goes from copy
// to copy and then to parity. Its error is for outages; damage is reported in each blob.
func (s *snapshot) readSpan(ctx context.Context, blobs []*blobRead) error {
	pack := blobs[0].Pack
	buffer := batchBuffers.get()
	defer batchBuffers.put(buffer)
	for c := range s.copies(ctx, pack) {
		var err error
		blobs, err = openSpan(ctx, c.reader(), blobs, buffer)
		if s.blame(c.replica, pack, err); len(blobs) == 0 {
			return nil
		}
	}
	for _, blob := range blobs {
		if sealed := s.mender(ctx, pack).bytes(ctx, blob.Location); sealed == nil || blob.open(sealed) != nil {
			if blob.lost = s.whyUnreadable(ctx, pack); !errors.Is(blob.lost, fault.ErrIntegrity) {
				return blob.lost
			}
		}
	}
	return nil
}

// openSpan reads the blobs from one copy in one request, and returns those that did not verify.
func openSpan(ctx context.Context, reader packReader, blobs []*blobRead, buffer []byte) ([]*blobRead, error) {
	start, end := blobs[0].Offset, uint32(0)
	for _, blob := range blobs {
		end = max(end, blob.end())
	}
	span := slices.Grow(buffer, int(end-start))[:end-start]
	if err := reader.read(ctx, int64(start), span); err != nil {
		return blobs, err
	}
	var rest []*blobRead
	var cause error
	for _, blob := range blobs {
		if err := blob.open(span[blob.Offset-start : blob.end()-start]); err != nil {
			rest, cause = append(rest, blob), fault.Integrityf("the data at byte %d of pack %s is wrong: %w", blob.Offset, reader.root, err)
		}
	}
	return rest, cause
}

// oneCopy reads from one copy alone, with no failing over.
type oneCopy struct{ packReader }

func (oneCopy) gap() uint32 { return 0 }

func (c oneCopy) readSpan(ctx context.Context, blobs []*blobRead) error {
	buffer := batchBuffers.get()
	defer batchBuffers.put(buffer)
	rest, err := openSpan(ctx, c.packReader, blobs, buffer)
	if !locate.Blames(err) {
		return err
	}
	for _, blob := range rest {
		blob.lost = fault.Integrityf("the provider's copy did not verify: %w", err)
	}
	return nil
}

// isUnreachable reports whether a provider gave no answer at all.
func isUnreachable(err error) bool { return errors.Is(err, api.ErrUnreachable) }
