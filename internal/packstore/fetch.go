package packstore

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/pipeline"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	spanReads = 4
	// spanGap is how many bytes between two blobs a Store fetches to save a request.
	spanGap = 32 << 10
)

// Blob is one sealed blob to fetch.
type Blob struct {
	Location
	// Open verifies the bytes and keeps what it needs of them.
	Open func(sealed []byte) error
	// Lost is set if no copy and no parity gives bytes that Open accepts.
	Lost error
}

// Fetch opens the blobs, which it reorders. Its error is for outages; damage is reported in each blob.
func (s *Store) Fetch(ctx context.Context, blobs []*Blob) error {
	return inSpans(ctx, blobs, spanGap, func(ctx context.Context, buffer []byte, blobs []*Blob) error {
		pack := blobs[0].Pack
		for c := range s.copies(ctx, pack) {
			var err error
			blobs, err = c.reader().openSpan(ctx, buffer, blobs...)
			if s.blame(ctx, c.Replica, pack, err); len(blobs) == 0 {
				return nil
			}
		}
		for _, blob := range blobs {
			if sealed := s.rebuilder(ctx, pack).bytes(ctx, blob.Location); sealed == nil || blob.Open(sealed) != nil {
				if blob.Lost = s.whyUnreadable(ctx, pack); !errors.Is(blob.Lost, fault.ErrIntegrity) {
					return blob.Lost
				}
			}
		}
		return nil
	})
}

// Readers has one copy of each pack, so there is no failing over.
type Readers map[storage.PackID]Reader

// Fetch is as for a Store. It reads nothing between the blobs, which a provider does not serve to a token's holder.
func (r Readers) Fetch(ctx context.Context, blobs []*Blob) error {
	return inSpans(ctx, blobs, 0, func(ctx context.Context, buffer []byte, blobs []*Blob) error {
		rest, err := r[blobs[0].Pack].openSpan(ctx, buffer, blobs...)
		if !locate.Blames(err) {
			return err
		}
		for _, blob := range rest {
			blob.Lost = fault.Integrityf("the provider's copy did not verify: %w", err)
		}
		return nil
	})
}

// inSpans groups blobs that lie within gap of each other in one pack, and reads several groups at once.
func inSpans(ctx context.Context, blobs []*Blob, gap uint32, read func(ctx context.Context, buffer []byte, span []*Blob) error) error {
	slices.SortFunc(blobs, func(a, b *Blob) int { return a.Compare(b.Location) })
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(spanReads)
	for len(blobs) > 0 {
		count := 1
		for count < len(blobs) && blobs[count].Pack == blobs[0].Pack &&
			blobs[count].Offset <= blobs[count-1].end()+gap && int(blobs[count].end()-blobs[0].Offset) <= pipeline.Batches.Capacity {
			count++
		}
		span := blobs[:count]
		group.Go(func() error {
			buffer := pipeline.Batches.Get()
			defer pipeline.Batches.Put(buffer)
			return read(ctx, buffer, span)
		})
		blobs = blobs[count:]
	}
	return group.Wait()
}

// Probe reads a blob from each of the replica's copies of its pack, past the cache. It says how
// many are intact, and why not all. Without a blob it checks only that the replica can list its packs.
func Probe(ctx context.Context, r *replica.Replica, blob *Blob) (intact int, err error) {
	_, err = r.List(ctx)
	if err != nil || blob == nil {
		return 0, err
	}
	for _, id := range StoredAs(blob.Pack) {
		leaf, readErr := r.Find(ctx, id)
		if readErr == nil {
			_, readErr = NewReader(r, leaf).openSpan(ctx, nil, blob)
		}
		if readErr == nil {
			intact++
		} else if err = readErr; !locate.Blames(err) {
			break
		}
	}
	return intact, err
}

// CheckHeads follows a passed round, since sampling would seldom meet the blob that all others hang on.
func (s *Store) CheckHeads(ctx context.Context, headBlob func(replica.Head) *Blob) error {
	for _, r := range s.Replicas.Active() {
		_, err := Probe(ctx, r, headBlob(r.Head))
		if locate.Blames(err) && r.NoteMissing(ctx) {
			return fault.Integrityf("the round passed, but the catalog's head at %s is damaged; %w: %w", r.URL(), fault.Repair, err)
		} else if err != nil && !locate.Blames(err) {
			s.config.Log.Warn().Err(err).Str("provider", r.URL()).Msg("could not read the catalog's head")
		}
	}
	return nil
}
