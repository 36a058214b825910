package audit

import (
	"fmt"
	"sync"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// batchBlocks is how many blocks a batch lets wait, which bounds it to a few megabytes.
const batchBlocks = 8192

// Batch checks the tags of many packs at once. A check has a fixed cost several times that of
// reading a pack, so a provider adds packs as they arrive and calls Check before it countersigns.
// Nothing that was added may be relied on until a Check, begun afterwards, has returned nil.
// A batch keeps no reference to its inputs and is safe for concurrent use.
type Batch struct {
	prover *Prover

	mu      sync.Mutex
	waiting tagClaims

	checking sync.Mutex
	failure  error
}

// tagClaims says that t[i] = x*(u[i] - retired[i] + commit(f_i)), and that u[i] is the index point
// of ids[i]. The weights are secret, and drawn after the owner has sent what they weigh.
type tagClaims struct {
	tagSet
	ids     []ID
	weights fr.Vector
	// f is the weighted sum of the blocks, if there were any.
	f fr.Vector
	// retired holds the index points that deltas take out of their tags.
	retired        []bls.G1Affine
	retiredWeights fr.Vector
}

// NewBatch starts an empty batch.
func (p *Prover) NewBatch() *Batch { return &Batch{prover: p} }

// CheckPack checks one pack's tags by themselves.
func (p *Prover) CheckPack(extent Extent, stored, tags []byte) error {
	b := p.NewBatch()
	if err := b.Add(extent, stored, tags); err != nil {
		return err
	}
	return b.Check()
}

// Add adds one pack. A malformed pack is refused at once and leaves the batch as it was.
// Under Algebraic the provider can check nothing but sizes.
func (b *Batch) Add(extent Extent, stored, tags []byte) error {
	scheme := b.prover.scheme
	if size := uint64(extent.Count) * uint64(scheme.StoredBlockSize()); uint64(len(stored)) != size {
		return fmt.Errorf("%w: %d ids are for %d bytes of blocks, not %d", ErrBadTags, extent.Count, size, len(stored))
	}
	set, err := b.prover.parsePack(extent, tags)
	if err != nil || scheme == Algebraic {
		return err
	}
	claims := tagClaims{tagSet: set, ids: extent.ids(), weights: randomWeights(len(set.t))}
	sum := newBlockSum()
	sum.add(stored, claims.weights)
	claims.f = sum.total()
	b.merge(&claims)
	return nil
}

// AddDeltas adds the renumbering of one pack, whose checked tags under the ids old are oldTags,
// and returns its tags under the ids fresh.
func (b *Batch) AddDeltas(old, fresh Extent, oldTags, deltas []byte) ([]byte, error) {
	p := b.prover
	if p.scheme == Algebraic {
		return nil, errNoRenumbering
	}
	if old.Count != fresh.Count {
		return nil, fmt.Errorf("%w: a pack of %d blocks can't take %d ids", ErrBadTags, old.Count, fresh.Count)
	}
	change, err := p.parsePack(fresh, deltas)
	if err != nil {
		return nil, err
	}
	stored, err := p.parsePack(old, oldTags)
	if err != nil {
		return nil, fmt.Errorf("the pack's stored tags are damaged: %w", err)
	}
	weights := randomWeights(len(change.t))
	b.merge(&tagClaims{tagSet: change, ids: fresh.ids(), weights: weights, retired: stored.u, retiredWeights: weights})
	addPoints(stored.t, change.t)
	return tagSet{change.u, stored.t}.bytes(p.scheme), nil
}

// parsePack parses a pack's tags, and supplies the index points that BLS does not store.
func (p *Prover) parsePack(extent Extent, tags []byte) (tagSet, error) {
	if err := extent.check(); err != nil {
		return tagSet{}, fmt.Errorf("%w: %w", ErrBadTags, err)
	}
	set, err := parseTags(p.scheme, tags, int(extent.Count))
	if err == nil && p.scheme == BLS {
		set.u = hashedPoints(p.vault, extent.ids())
	}
	return set, err
}

func (b *Batch) merge(more *tagClaims) {
	b.mu.Lock()
	w := &b.waiting
	w.u, w.t = append(w.u, more.u...), append(w.t, more.t...)
	w.ids, w.weights = append(w.ids, more.ids...), append(w.weights, more.weights...)
	w.retired, w.retiredWeights = append(w.retired, more.retired...), append(w.retiredWeights, more.retiredWeights...)
	if w.f == nil {
		w.f = more.f
	} else if more.f != nil {
		w.f.Add(w.f, more.f)
	}
	full := len(w.ids) >= batchBlocks
	b.mu.Unlock()
	if full {
		_ = b.settle(batchBlocks) // Check reports a failure, which need not be this pack's
	}
}

// Check returns nil if every tag added so far is right, and otherwise [ErrBadTags], then and ever
// after. [Prover.CheckPack] tells which pack is to blame. More may be added after a Check.
func (b *Batch) Check() error { return b.settle(1) }

// settle checks the waiting claims, if there are at least so many.
func (b *Batch) settle(least int) error {
	b.checking.Lock()
	defer b.checking.Unlock()
	var claims tagClaims
	b.mu.Lock()
	if len(b.waiting.ids) >= least {
		claims, b.waiting = b.waiting, tagClaims{}
	}
	b.mu.Unlock()
	if b.failure == nil && len(claims.ids) > 0 {
		b.failure = b.prover.checkClaims(&claims)
	}
	return b.failure
}

func (p *Prover) checkClaims(c *tagClaims) error {
	t, soundT := combineChecked(c.t, c.weights)
	u, soundU := combineChecked(c.u, c.weights)
	if !soundT || !soundU {
		return fmt.Errorf("%w: %w", ErrBadTags, errNotInSubgroup)
	}
	if p.scheme == Compact && !p.indexPointsHold(c, u) {
		return fmt.Errorf("%w: an index point does not belong to its id", ErrBadTags)
	}
	committed, retired := combine(p.powers[:len(c.f)], c.f), combine(c.retired, c.retiredWeights)
	u.Add(&u, &committed).Sub(&u, &retired)
	if !pairsCancel([]pair{{*t.Neg(&t), generatorH}, {u, p.key.x}}) {
		return fmt.Errorf("%w: a tag does not belong to its block and id", ErrBadTags)
	}
	return nil
}

// indexPointsHold checks e(U_i, B + i*H) = e(G, H), given the weighted sum u of the U_i.
// Ids are counted from the least, which keeps the scalars short within one run.
func (p *Prover) indexPointsHold(c *tagClaims, u bls.G1Affine) bool {
	least := c.ids[0]
	for _, id := range c.ids {
		if id.Run < least.Run || id.Run == least.Run && id.Index < least.Index {
			least = id
		}
	}
	base, offsets := idScalars([]ID{least})[0], idScalars(c.ids)
	for i := range offsets {
		offsets[i].Sub(&offsets[i], &base).Mul(&offsets[i], &c.weights[i])
	}
	sum := sumOf(c.weights)
	left := combine(c.u, offsets)
	rest := combine([]bls.G1Affine{u, generatorG}, fr.Vector{base, *sum.Neg(&sum)})
	return pairsCancel([]pair{{*left.Add(&left, &rest), generatorH}, {u, p.key.b}})
}
