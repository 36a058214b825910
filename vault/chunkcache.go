package vault

import (
	"cmp"
	"context"
	"sync/atomic"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/internal/packstore"
)

const (
	chunkCacheBytes = 48 << 20
	// fetchBytes is how much one request asks for. The first of its chunks waits for the last.
	fetchBytes = 1 << 20
	// mostFetches keeps a long link full, and bounds the buffers that many readers take.
	mostFetches = 16
)

// chunkCache has the verified chunks that a Browser's readers last used, and those on their way.
type chunkCache struct {
	chunks *lru.Cache[catalog.Ref, *chunkFetch]
	// A fetch may serve several readers, so it ends with the cache and not with the one that asked first.
	ctx  context.Context
	stop context.CancelFunc
	// fetching has a token for each request under way.
	fetching chan struct{}
	// streams counts the readers that are fetching ahead.
	streams atomic.Int64
}

func newChunkCache() *chunkCache {
	c := &chunkCache{chunks: lru.New[catalog.Ref, *chunkFetch](chunkCacheBytes), fetching: make(chan struct{}, mostFetches)}
	c.chunks.OnEvict = (*chunkFetch).recycle
	c.ctx, c.stop = context.WithCancel(context.Background())
	return c
}

// roomAhead is how far one reader may fetch ahead. A chunk that has been read counts as newer
// than one that waits to be, so the cache must hold over twice what all readers are ahead.
func (c *chunkCache) roomAhead() uint64 {
	return chunkCacheBytes / 3 / uint64(max(1, c.streams.Load()))
}

func (c *chunkCache) forget() { c.chunks.Clear() }

// request returns a fetch for each chunk, and starts those that are neither here nor on their way.
func (c *chunkCache) request(source *catalogReader, refs []catalog.Ref) []*chunkFetch {
	fetches, batch := make([]*chunkFetch, len(refs)), &fetchBatch{}
	for i, ref := range refs {
		var found bool
		if fetches[i], found = c.chunks.Get(ref); found {
			continue
		}
		fetch := &chunkFetch{from: source.packs, done: make(chan struct{})}
		if fetches[i] = c.chunks.Add(ref, fetch, lru.Overhead+chunkRoom(ref)); fetches[i] != fetch {
			continue
		}
		at, err := source.locate(ref)
		if err != nil {
			c.finish(ref, fetch, err)
			continue
		}
		if batch.add(ref, at, fetch); batch.bytes >= fetchBytes {
			go c.fetch(source.packs, batch)
			batch = &fetchBatch{}
		}
	}
	if batch.bytes > 0 {
		go c.fetch(source.packs, batch)
	}
	return fetches
}

type fetchBatch struct {
	chunks []batchedChunk
	bytes  uint64
}

type batchedChunk struct {
	ref   catalog.Ref
	blob  *packstore.Blob
	fetch *chunkFetch
}

func (b *fetchBatch) add(ref catalog.Ref, at packstore.Location, fetch *chunkFetch) {
	blob := &packstore.Blob{Location: at, Open: func(sealed []byte) error { return fetch.open(ref, sealed) }}
	b.chunks, b.bytes = append(b.chunks, batchedChunk{ref, blob, fetch}), b.bytes+ref.Size
}

func (c *chunkCache) fetch(packs *packstore.Store, batch *fetchBatch) {
	blobs := make([]*packstore.Blob, len(batch.chunks))
	for i, chunk := range batch.chunks {
		blobs[i] = chunk.blob
	}
	c.fetching <- struct{}{}
	outage := packs.Fetch(c.ctx, blobs)
	<-c.fetching
	for _, chunk := range batch.chunks {
		c.finish(chunk.ref, chunk.fetch, cmp.Or(outage, chunk.blob.Lost))
	}
}

// finish keeps no failure, so that the next read asks again.
func (c *chunkCache) finish(ref catalog.Ref, fetch *chunkFetch, err error) {
	if err != nil {
		fetch.err = err
		c.chunks.Remove(ref)
	}
	close(fetch.done)
}

// copyOut waits for a chunk, and copies it from offset on. It believes a failure only
// of the source's own state, since another may be from before a repacking.
func (c *chunkCache) copyOut(source *catalogReader, ref catalog.Ref, fetch *chunkFetch, to []byte, offset uint64) (int, error) {
	for {
		select {
		case <-fetch.done:
		case <-source.ctx.Done():
			return 0, context.Cause(source.ctx)
		}
		if n, held := fetch.copyOut(to, offset); held {
			return n, nil
		} else if fetch.err != nil && fetch.from == source.packs {
			return 0, fetch.err
		}
		fetch = c.request(source, []catalog.Ref{ref})[0]
	}
}
