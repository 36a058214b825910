package vault

import (
	"sync"

	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// blobWriter packs an update's new blobs, and stores none twice. It is the catalog.Store
// of the trees that the update writes. Only claim may be called concurrently. It must be closed.
type blobWriter struct {
	base          *catalogReader
	packs         *packstore.Writer
	chunks, nodes packer

	// added has the new chunks and nodes, and unsent those chunks that are in the open pack.
	added  *blobindex.Table
	unsent []catalog.Placed
	// cost counts the sealed bytes of all new chunks and nodes.
	cost uint64

	claimMu sync.Mutex
	// claimed are the chunks on their way to added.
	claimed map[catalog.ID]struct{}
	// staged has the chunks of the packs that an earlier attempt uploaded, and resumed the packs that this one uses.
	staged  *blobindex.Table
	resumed map[storage.PackID]bool
}

// packer is a packstore.Packer, or a dry run's stand-in.
type packer interface {
	Place(sealed []byte) (packstore.Location, error)
	Unsent(packstore.Location) []byte
	Align()
	Flush() error
}

func emptyBlobWriter(base *catalogReader) *blobWriter {
	return &blobWriter{
		base: base, added: base.newTable(), claimed: map[catalog.ID]struct{}{},
		staged: base.newTable(), resumed: map[storage.PackID]bool{},
	}
}

func newBlobWriter(base *catalogReader, packs *packstore.Writer) (*blobWriter, error) {
	w := emptyBlobWriter(base)
	w.packs = packs
	w.nodes = new(packs.NewPacker(packstore.Metadata, func(pack packstore.Pack) error { return packs.Upload(pack, nil) }))
	w.chunks = new(packs.NewPacker(packstore.Data, func(pack packstore.Pack) error {
		contents := catalog.AppendPlaced(nil, w.unsent)
		w.unsent = w.unsent[:0]
		return packs.Upload(pack, contents)
	}))
	for contents := range packs.Staged() {
		if err := w.stage(contents); err != nil {
			w.close()
			return nil, err
		}
	}
	return w, nil
}

func (w *blobWriter) stage(contents []byte) (err error) {
	var blobs []catalog.Placed
	_, unreadable := catalog.ReadSegment(contents, func(blob catalog.Placed) { blobs = append(blobs, blob) })
	for i := 0; unreadable == nil && err == nil && i < len(blobs); i++ {
		err = w.staged.Add(blobs[i])
	}
	return err
}

func (w *blobWriter) close() {
	w.added.Close()
	w.staged.Close()
}

// claim names a chunk, and reports whether the caller is the one to store it.
// A file in its first group, whose epoch is 0, may share a chunk of any epoch.
func (w *blobWriter) claim(hash storage.Hash, epoch uint32) (ref catalog.Ref, isNew bool, _ error) {
	keys := w.base.keys
	ref = keys.Ref(hash, epoch)
	id := keys.ID(ref)
	if stored, found, err := w.base.index.FindContent(w.base.loadPage, id); found && stored.ID != id {
		return keys.Ref(hash, stored.Epoch()), false, nil
	} else if found || err != nil {
		return ref, false, err
	}
	w.claimMu.Lock()
	defer w.claimMu.Unlock()
	// A claim is given up only once added has the chunk, so in this order one of the two shows it.
	if _, taken := w.claimed[id]; taken {
		return ref, false, nil
	} else if _, added, err := w.added.Find(id); added || err != nil {
		return ref, false, err
	} else if resumed, err := w.resume(id); resumed || err != nil {
		return ref, false, err
	}
	w.claimed[id] = struct{}{}
	return ref, true, nil
}

// resume takes the staged pack that holds a chunk, if there is one, into the update.
func (w *blobWriter) resume(id catalog.ID) (bool, error) {
	at, found, err := w.staged.Find(id)
	if found {
		w.resumed[at.Pack] = true
	}
	return found, err
}

// holdsAll resolves each chunk again after a lost race: a prune may have dropped what was deduplicated against.
func (w *blobWriter) holdsAll(chunks []catalog.Ref) (bool, error) {
	for _, chunk := range chunks {
		id := w.base.keys.ID(chunk)
		found, err := w.base.holds(id)
		if !found && err == nil {
			found, err = w.resume(id)
		}
		if !found {
			return false, err
		}
	}
	return true, nil
}

func (w *blobWriter) add(to packer, id catalog.ID, sealed []byte) (catalog.Placed, error) {
	at, err := to.Place(sealed)
	if err != nil {
		return catalog.Placed{}, err
	}
	w.cost += uint64(len(sealed))
	blob := catalog.Placed{ID: id, Location: catalog.Location(at)}
	return blob, w.added.Add(blob)
}

func (w *blobWriter) addChunk(ref catalog.Ref, sealed []byte) error {
	blob, err := w.add(w.chunks, w.base.keys.ID(ref), sealed)
	if err != nil {
		return err
	}
	w.unsent = append(w.unsent, blob)
	w.claimMu.Lock()
	defer w.claimMu.Unlock()
	delete(w.claimed, blob.ID)
	return nil
}

// addNode writes a node even if an older pack holds it.
func (w *blobWriter) addNode(ref catalog.Ref, plain []byte) error {
	id := w.base.keys.ID(ref)
	_, written, err := w.added.Find(id)
	if !written && err == nil {
		_, err = w.add(w.nodes, id, catalog.Seal(nil, ref.Key, plain))
	}
	return err
}

// addRecord writes a part of the log, which is found by its location alone.
func (w *blobWriter) addRecord(plain []byte) (catalog.Locator, error) {
	hash := catalog.HashRecord(plain)
	return w.placeRecord(hash, catalog.Seal(nil, w.base.keys.Ref(hash, 0).Key, plain))
}

// addPage is addRecord for a page of a run, which a lookup should not have to decompress.
func (w *blobWriter) addPage(plain []byte) (catalog.Locator, error) {
	hash := catalog.HashRecord(plain)
	return w.placeRecord(hash, catalog.SealRaw(w.base.keys.Ref(hash, 0).Key, plain))
}

func (w *blobWriter) placeRecord(hash storage.Hash, sealed []byte) (catalog.Locator, error) {
	at, err := w.nodes.Place(sealed)
	return catalog.Locator{Hash: hash, Location: catalog.Location(at)}, err
}

// finishBlobs sends the last chunks, and completes added. Only records may follow.
func (w *blobWriter) finishBlobs() error {
	if err := w.chunks.Flush(); err != nil || len(w.resumed) == 0 {
		return err
	}
	for id := range w.resumed {
		w.packs.Resume(id)
	}
	for blob, err := range w.staged.All() {
		if err == nil && w.resumed[blob.Pack] {
			err = w.addResumed(blob)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *blobWriter) addResumed(blob catalog.Placed) error {
	// Another update may have stored it meanwhile, and readers reject a writer's that moves a blob.
	if stored, err := w.base.holds(blob.ID); stored || err != nil {
		return err
	}
	w.cost += uint64(blob.Length)
	return w.added.Add(blob)
}

func (w *blobWriter) Load(ref catalog.Ref) ([]byte, error) {
	at, isNew, err := w.added.Find(w.base.keys.ID(ref))
	if err != nil {
		return nil, err
	} else if !isNew {
		return w.base.Load(ref)
	} else if sealed := w.nodes.Unsent(packstore.Location(at)); sealed != nil {
		return catalog.Open(nil, ref.Key, sealed)
	}
	return w.base.loadBlob(ref.Key, packstore.Location(at))
}

func (w *blobWriter) Save(ref catalog.Ref, plain []byte) error {
	if stored, err := w.base.holds(w.base.keys.ID(ref)); stored || err != nil {
		return err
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
