package vault

import (
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// blobWriter packs an update's new blobs, and stores none twice. It is the
// catalog.Store of the trees that the update writes. Only claim may be called concurrently.
type blobWriter struct {
	base          *catalogReader
	packs         *packstore.Writer
	chunks, nodes indexedPacker

	// sent lists the blobs of the finished packs, and newNodes finds the nodes, finished or not.
	sent     []catalog.Placed
	newNodes map[catalog.ID]packstore.Location
	// cost counts the sealed bytes of all new chunks and nodes.
	cost uint64

	claimMu sync.Mutex
	claimed map[catalog.ID]struct{}
	// staged holds the chunks of the packs that an earlier attempt uploaded, and resumed the packs that this one uses.
	staged      map[storage.PackID][]catalog.Placed
	stagedIndex *catalog.Index
	resumed     map[storage.PackID]bool
}

// packer is a packstore.Packer, or a dry run's stand-in.
type packer interface {
	Place(sealed []byte) (packstore.Location, error)
	Unsent(packstore.Location) []byte
	Align()
	Flush() error
}

// indexedPacker remembers the blobs in its open pack that the index is to know.
type indexedPacker struct {
	packer
	blobs []catalog.Placed
}

func (p *indexedPacker) add(id catalog.ID, sealed []byte) (packstore.Location, error) {
	at, err := p.Place(sealed)
	p.blobs = append(p.blobs, catalog.Placed{ID: id, Location: catalog.Location(at)})
	return at, err
}

func emptyBlobWriter(base *catalogReader) *blobWriter {
	return &blobWriter{
		base: base, newNodes: map[catalog.ID]packstore.Location{}, claimed: map[catalog.ID]struct{}{},
		staged: map[storage.PackID][]catalog.Placed{}, stagedIndex: catalog.NewIndex(), resumed: map[storage.PackID]bool{},
	}
}

func newBlobWriter(base *catalogReader, packs *packstore.Writer) *blobWriter {
	w := emptyBlobWriter(base)
	w.packs = packs
	for kind, p := range map[packstore.Kind]*indexedPacker{packstore.Data: &w.chunks, packstore.Metadata: &w.nodes} {
		p.packer = new(packs.NewPacker(kind, func(pack packstore.Pack) error {
			contents := catalog.AppendPlaced(nil, p.blobs)
			w.sent, p.blobs = append(w.sent, p.blobs...), nil
			return packs.Upload(pack, contents)
		}))
	}
	for id, contents := range packs.Staged() {
		var blobs []catalog.Placed
		if _, err := catalog.ReadSegment(contents, func(blob catalog.Placed) { blobs = append(blobs, blob) }); err == nil {
			w.staged[id] = blobs
		}
		for _, blob := range w.staged[id] {
			w.stagedIndex.Add(blob)
		}
	}
	return w
}

// claim names a chunk, and reports whether the caller is the one to store it.
// A file in its first group, whose epoch is 0, may share a chunk of any epoch.
func (w *blobWriter) claim(hash storage.Hash, epoch uint32) (ref catalog.Ref, isNew bool) {
	keys, index := w.base.keys, w.base.index
	ref = keys.Ref(hash, epoch)
	id := keys.ID(ref)
	if _, found := index.Find(id); found {
		return ref, false
	}
	if later, found := index.LaterEpoch(id); found && epoch == 0 {
		return keys.Ref(hash, later), false
	}
	w.claimMu.Lock()
	defer w.claimMu.Unlock()
	if _, taken := w.claimed[id]; taken || w.resume(id) {
		return ref, false
	}
	w.claimed[id] = struct{}{}
	return ref, true
}

// resume takes the staged pack that holds a chunk, if there is one, into the update.
func (w *blobWriter) resume(id catalog.ID) bool {
	at, found := w.stagedIndex.Find(id)
	if found {
		w.resumed[at.Pack] = true
	}
	return found
}

// holdsAll resolves each chunk again after a lost race: a prune may have dropped what was deduplicated against.
func (w *blobWriter) holdsAll(chunks []catalog.Ref) bool {
	return !slices.ContainsFunc(chunks, func(chunk catalog.Ref) bool {
		id := w.base.keys.ID(chunk)
		_, found := w.base.index.Find(id)
		return !found && !w.resume(id)
	})
}

func (w *blobWriter) addChunk(ref catalog.Ref, sealed []byte) error {
	w.cost += uint64(len(sealed))
	_, err := w.chunks.add(w.base.keys.ID(ref), sealed)
	return err
}

// addNode writes a node even if an older pack holds it.
func (w *blobWriter) addNode(ref catalog.Ref, plain []byte) error {
	id := w.base.keys.ID(ref)
	if _, written := w.newNodes[id]; written {
		return nil
	}
	at, err := w.nodes.add(id, catalog.Seal(nil, ref.Key, plain))
	w.newNodes[id] = at
	w.cost += uint64(at.Length)
	return err
}

// addRecord writes a part of the log, which is found by its location alone.
func (w *blobWriter) addRecord(plain []byte) (catalog.Locator, error) {
	hash := catalog.HashRecord(plain)
	at, err := w.nodes.Place(catalog.Seal(nil, w.base.keys.Ref(hash, 0).Key, plain))
	return catalog.Locator{Hash: hash, Location: catalog.Location(at)}, err
}

// finishBlobs sends the last chunks, and lists every blob that the update adds. Only records may follow.
func (w *blobWriter) finishBlobs() ([]catalog.Placed, error) {
	if err := w.chunks.Flush(); err != nil {
		return nil, err
	}
	for id := range w.resumed {
		w.packs.Resume(id)
		for _, blob := range w.staged[id] {
			// Another update may have stored it meanwhile, and readers reject a writer's that moves a blob.
			if _, stored := w.base.index.Find(blob.ID); !stored {
				w.sent, w.cost = append(w.sent, blob), w.cost+uint64(blob.Length)
			}
		}
	}
	return slices.Concat(w.sent, w.nodes.blobs), nil
}

func (w *blobWriter) Load(ref catalog.Ref) ([]byte, error) {
	at, isNew := w.newNodes[w.base.keys.ID(ref)]
	if !isNew {
		return w.base.Load(ref)
	} else if sealed := w.nodes.Unsent(at); sealed != nil {
		return catalog.Open(nil, ref.Key, sealed)
	}
	return w.base.loadBlob(ref.Key, at)
}

func (w *blobWriter) Save(ref catalog.Ref, plain []byte) error {
	if _, stored := w.base.index.Find(w.base.keys.ID(ref)); stored {
		return nil
	}
	return w.addNode(ref, plain)
}

func (w *blobWriter) names() catalog.Names { return catalog.Names{Keys: w.base.keys, Store: w} }

// writeTree adds the cost of the nodes that write makes to a file's content.
func (w *blobWriter) writeTree(of *content, write func(catalog.FileWriter) error) error {
	before := w.cost
	err := write(catalog.FileWriter{Keys: w.base.keys, Store: w, Order: w.base.settings.Order, Epoch: of.epoch})
	of.cost += w.cost - before
	return err
}
